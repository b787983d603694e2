import { DigitIndicator, DotIndicator, Indicator } from '../components/paging/indicator-styles.ts'
import { BottomTabBarStyle, SubTabBarStyle } from '../components/paging/tab-styles.ts'
import type { Kit } from './define.ts'

/** The styles of a tab and of a Swiper's indicator. */
export const paging: Kit = {
  globals: {
    BottomTabBarStyle: () => BottomTabBarStyle,
    DigitIndicator: () => DigitIndicator,
    DotIndicator: () => DotIndicator,
    Indicator: () => Indicator,
    SubTabBarStyle: () => SubTabBarStyle,
  },
}
