import { TextController } from '../components/text/controller.ts'
import type { Kit } from './define.ts'

/** The controller of a Text. */
export const text: Kit = { globals: { TextController: () => TextController } }
