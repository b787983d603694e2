/** Each controls the component that it was last given to. Until then it does nothing. */
import { businessError, clamp, enums } from '../../../core/index.ts'
import type { SwiperState } from './swiper-state.ts'
import { buildPage } from './tab-content.ts'
import type { TabsState } from './tabs-state.ts'

const tabs = new WeakMap<object, TabsState>()
const swipers = new WeakMap<object, SwiperState>()

/** An index that is no whole number from 0 up counts as 0. */
function indexFrom(raw: unknown): number {
  return typeof raw === 'number' && Number.isFinite(raw) && raw > 0 ? Math.trunc(raw) : 0
}

export class TabsController {
  changeIndex(index: number): void {
    tabs.get(this)?.change(indexFrom(index))
  }

  preloadItems(indices?: readonly number[]): Promise<void> {
    const state = tabs.get(this)
    return new (state?.node.world.Promise ?? Promise)<void>((resolve, reject) => {
      const pages = Array.from(indices ?? [], (index) => state?.pages[index])
      if (pages.length === 0 || pages.includes(undefined))
        return reject(businessError(401, 'An index is out of range.'))
      for (const page of pages) buildPage(page)
      resolve()
    })
  }

  setTabBarOpacity(opacity: number): void {
    tabs.get(this)?.bar?.set('opacity', Number.isFinite(opacity) ? clamp(opacity, 0, 1) : 1)
  }
}

export class SwiperController {
  showNext(): void {
    swipers.get(this)?.step(1)
  }

  showPrevious(): void {
    swipers.get(this)?.step(-1)
  }

  changeIndex(index: number, animation?: boolean | number): void {
    const state = swipers.get(this)
    const animated = Boolean(animation) && animation !== enums.SwiperAnimationMode.NO_ANIMATION
    state?.pager.show(indexFrom(index), animated ? state.turn() : undefined)
  }

  finishAnimation(callback?: () => void): void {
    swipers.get(this)?.pager.finish()
    if (typeof callback === 'function') callback()
  }
}

export function bindTabs(controller: unknown, state: TabsState): void {
  if (controller instanceof TabsController) tabs.set(controller, state)
}

export function bindSwiper(controller: unknown, state: SwiperState): void {
  if (controller instanceof SwiperController) swipers.set(controller, state)
}
