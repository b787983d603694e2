import { NavPathInfo, NavPathStack } from '../components/navigation/path-stack.ts'
import type { Kit } from './define.ts'

/** The stack of a Navigation. */
export const navigation: Kit = {
  globals: {
    NavPathInfo: () => class extends NavPathInfo {},
    NavPathStack: (world) =>
      class extends NavPathStack {
        constructor() {
          super(world.Promise)
        }
      },
  },
}
