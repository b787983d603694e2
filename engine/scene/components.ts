/** The components of the scene API, with the types of their constructors' arguments. */
import type { enums } from '../../core/index.ts'
import type { EnumValue, LengthInput, ResourceColor, ResourceStr } from '../attributes/values.ts'
import type { GridColOptions } from '../components/containers/grid-col.ts'
import type { GridRowOptions } from '../components/containers/grid-row.ts'
import type { RichEditorStyledStringController } from '../components/editor/controller.ts'
import type { FieldController } from '../components/field/controller.ts'
import type { GridLayoutOptions } from '../components/grid/layout-options.ts'
import type { SwiperController, TabsController } from '../components/paging/controllers.ts'
import type { Scroller } from '../components/scroll/scroller.ts'
import type { TextController } from '../components/text/controller.ts'
import type { ImageSource } from '../images/index.ts'
import { factoryOf } from './element.ts'
import type { Live } from './state.ts'
import type { Children, Contained, Element, Factory } from './types.ts'

interface LinearOptions {
  space?: LengthInput
}

interface FlexOptions {
  direction?: EnumValue<typeof enums.FlexDirection>
  wrap?: EnumValue<typeof enums.FlexWrap>
  justifyContent?: EnumValue<typeof enums.FlexAlign>
  alignItems?: EnumValue<typeof enums.ItemAlign>
  alignContent?: EnumValue<typeof enums.FlexAlign>
  space?: { main?: LengthInput; cross?: LengthInput }
}

interface ListOptions {
  space?: LengthInput
  initialIndex?: number
  scroller?: Scroller
}

interface ListItemGroupOptions {
  header?: Element
  footer?: Element
  space?: LengthInput
  style?: EnumValue<typeof enums.ListItemGroupStyle>
}

interface ScrollBarOptions {
  scroller: Scroller
  direction?: EnumValue<typeof enums.ScrollBarDirection>
  state?: EnumValue<typeof enums.BarState>
}

interface ButtonOptions {
  type?: EnumValue<typeof enums.ButtonType>
  stateEffect?: boolean
  buttonStyle?: EnumValue<typeof enums.ButtonStyleMode>
  controlSize?: EnumValue<typeof enums.ControlSize>
  role?: EnumValue<typeof enums.ButtonRole>
}

type Sized<More = unknown> = [options?: Live<{ width?: LengthInput; height?: LengthInput } & More>]

interface RectOptions {
  radius?: LengthInput | readonly (readonly LengthInput[])[]
  radiusWidth?: LengthInput
  radiusHeight?: LengthInput
}

interface SliderOptions {
  value?: number
  min?: number
  max?: number
  step?: number
  style?: EnumValue<typeof enums.SliderStyle>
  direction?: EnumValue<typeof enums.Axis>
  reverse?: boolean
}

interface RadioOptions {
  value: string
  group: string
  indicatorType?: EnumValue<typeof enums.RadioIndicatorType>
  indicatorBuilder?: Element
}

interface ProgressOptions {
  value: number
  total?: number
  type?: EnumValue<typeof enums.ProgressType>
}

interface BadgeOptions {
  value?: ResourceStr
  count?: number
  maxCount?: number
  position?: EnumValue<typeof enums.BadgePosition> | { x?: LengthInput; y?: LengthInput }
  style?: {
    color?: ResourceColor
    fontSize?: LengthInput
    fontWeight?: number | string
    badgeSize?: LengthInput
    badgeColor?: ResourceColor
    borderColor?: ResourceColor
    borderWidth?: LengthInput
  }
}

type Field = [options?: Live<{ text?: ResourceStr; placeholder?: ResourceStr; controller?: FieldController }>]

interface TabsOptions {
  barPosition?: EnumValue<typeof enums.BarPosition>
  index?: number
  controller?: TabsController
}

interface RefreshOptions {
  refreshing: boolean
  promptText?: ResourceStr
  builder?: Element
}

export const Column: Factory<'Column', Contained<LinearOptions>> = factoryOf('Column')
export const Row: Factory<'Row', Contained<LinearOptions>> = factoryOf('Row')
export const Stack: Factory<'Stack', Contained<{ alignContent?: EnumValue<typeof enums.Alignment> }>> = factoryOf(
  'Stack',
)
export const Flex: Factory<'Flex', Contained<FlexOptions>> = factoryOf('Flex')
export const Scroll: Factory<'Scroll', Contained<Scroller>> = factoryOf('Scroll')
export const ScrollBar: Factory<'ScrollBar', Contained<ScrollBarOptions>> = factoryOf('ScrollBar')
export const Grid: Factory<
  'Grid',
  Contained<Scroller> | [scroller: Scroller | undefined, options: Live<GridLayoutOptions>, ...children: Children[]]
> = factoryOf('Grid')
export const GridItem: Factory<'GridItem', Contained<{ style?: EnumValue<typeof enums.GridItemStyle> }>> = factoryOf(
  'GridItem',
)
export const List: Factory<'List', Contained<ListOptions>> = factoryOf('List')
export const ListItem: Factory<'ListItem', Contained<{ style?: EnumValue<typeof enums.ListItemStyle> }>> = factoryOf(
  'ListItem',
)
export const ListItemGroup: Factory<'ListItemGroup', Contained<ListItemGroupOptions>> = factoryOf('ListItemGroup')
export const GridRow: Factory<'GridRow', Contained<GridRowOptions>> = factoryOf('GridRow')
export const GridCol: Factory<'GridCol', Contained<GridColOptions>> = factoryOf('GridCol')
export const RelativeContainer: Factory<'RelativeContainer', Children[]> = factoryOf('RelativeContainer')
export const Blank: Factory<'Blank', [min?: Live<LengthInput>]> = factoryOf('Blank')
export const Divider: Factory<'Divider', []> = factoryOf('Divider')

export const Text: Factory<
  'Text',
  | [content?: Live<ResourceStr | undefined>, options?: { controller: TextController }, ...children: Children[]]
  | Children[]
> = factoryOf('Text')
export const Span: Factory<'Span', [content: Live<ResourceStr>]> = factoryOf('Span')
export const ImageSpan: Factory<'ImageSpan', [source: Live<ImageSource>]> = factoryOf('ImageSpan')
export const ContainerSpan: Factory<'ContainerSpan', Children[]> = factoryOf('ContainerSpan')
export const RichEditor: Factory<'RichEditor', [options: { controller: RichEditorStyledStringController }]> =
  factoryOf('RichEditor')
export const Button: Factory<
  'Button',
  [label: Live<ResourceStr>, options?: Live<ButtonOptions>] | Contained<ButtonOptions>
> = factoryOf('Button')

export const Image: Factory<'Image', [source: Live<ResourceStr | undefined>]> = factoryOf('Image')

export const Circle: Factory<'Circle', Sized> = factoryOf('Circle')
export const Ellipse: Factory<'Ellipse', Sized> = factoryOf('Ellipse')
export const Line: Factory<'Line', Sized> = factoryOf('Line')
export const Path: Factory<'Path', Sized<{ commands?: ResourceStr }>> = factoryOf('Path')
export const Polygon: Factory<'Polygon', Sized> = factoryOf('Polygon')
export const Polyline: Factory<'Polyline', Sized> = factoryOf('Polyline')
export const Rect: Factory<'Rect', Sized<RectOptions>> = factoryOf('Rect')
export const Shape: Factory<'Shape', Children[]> = factoryOf('Shape')

export const WaterFlow: Factory<'WaterFlow', Contained<{ scroller?: Scroller; footer?: Element }>> = factoryOf(
  'WaterFlow',
)
export const FlowItem: Factory<'FlowItem', Children[]> = factoryOf('FlowItem')
export const Refresh: Factory<'Refresh', Contained<RefreshOptions>> = factoryOf('Refresh')
export const Swiper: Factory<'Swiper', Contained<SwiperController>> = factoryOf('Swiper')
export const Tabs: Factory<'Tabs', Contained<TabsOptions>> = factoryOf('Tabs')
export const TabContent: Factory<'TabContent', Children[]> = factoryOf('TabContent')

export const Toggle: Factory<
  'Toggle',
  [options: Live<{ type: EnumValue<typeof enums.ToggleType>; isOn?: boolean }>, ...children: Children[]]
> = factoryOf('Toggle')
export const Checkbox: Factory<
  'Checkbox',
  [options?: Live<{ name?: string; group?: string; indicatorBuilder?: Element }>]
> = factoryOf('Checkbox')
export const CheckboxGroup: Factory<'CheckboxGroup', [options?: Live<{ group?: string }>]> = factoryOf('CheckboxGroup')
export const Radio: Factory<'Radio', [options: Live<RadioOptions>]> = factoryOf('Radio')
export const Slider: Factory<'Slider', [options?: Live<SliderOptions>]> = factoryOf('Slider')
export const Rating: Factory<'Rating', [options?: Live<{ rating: number; indicator?: boolean }>]> = factoryOf('Rating')
export const Counter: Factory<'Counter', Children[]> = factoryOf('Counter')
export const TextInput: Factory<'TextInput', Field> = factoryOf('TextInput')
export const TextArea: Factory<'TextArea', Field> = factoryOf('TextArea')

export const Progress: Factory<'Progress', [options: Live<ProgressOptions>]> = factoryOf('Progress')
export const LoadingProgress: Factory<'LoadingProgress', []> = factoryOf('LoadingProgress')
export const Badge: Factory<'Badge', [options: Live<BadgeOptions>, ...children: Children[]]> = factoryOf('Badge')
