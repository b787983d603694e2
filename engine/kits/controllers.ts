import { RichEditorStyledStringController } from '../components/editor/controller.ts'
import { FieldController } from '../components/field/controller.ts'
import { ListScroller } from '../components/list/list-scroller.ts'
import { SwiperController, TabsController } from '../components/paging/controllers.ts'
import { Scroller } from '../components/scroll/scroller.ts'
import { TextClockController } from '../components/time/text-clock.ts'
import { TextTimerController } from '../components/time/text-timer.ts'
import { WaterFlowSections } from '../components/water-flow/sections.ts'
import type { Kit, PerPage } from './define.ts'
import { withMissingMembers } from './inert.ts'

/** The class for one page, whose instances warn of the members that they lack. */
function forPage(name: string, Class: new () => object): PerPage {
  return (world) =>
    class extends Class {
      constructor() {
        super()
        // biome-ignore lint/correctness/noConstructorReturn: the page must hold the proxy
        return withMissingMembers(world, name, this)
      }
    }
}

/** The controllers of scrolling containers and editors. */
export const controllers: Kit = {
  globals: {
    ListScroller: forPage('ListScroller', ListScroller),
    RichEditorStyledStringController: forPage('RichEditorStyledStringController', RichEditorStyledStringController),
    SwiperController: forPage('SwiperController', SwiperController),
    TabsController: forPage('TabsController', TabsController),
    Scroller: forPage('Scroller', Scroller),
    SearchController: forPage('SearchController', FieldController),
    TextAreaController: forPage('TextAreaController', FieldController),
    TextInputController: forPage('TextInputController', FieldController),
    TextClockController: forPage('TextClockController', TextClockController),
    TextTimerController: forPage('TextTimerController', TextTimerController),
    WaterFlowSections: forPage('WaterFlowSections', WaterFlowSections),
  },
}
