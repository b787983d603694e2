/** The `arkshot/vitest` entry. Importing it adds `toMatchGolden` to vitest's `expect`. */

import { expect } from 'vitest'
import type { Page } from '../engine/index.ts'
import { match } from './matcher/match.ts'
import type { CompareOptions, Subject } from './request.ts'

export type { Mask, Tolerance } from './request.ts'

interface CommonOptions extends Pick<Subject, 'node'> {
  /** Where the golden is kept, from the test file's folder. For `home.test.ts` the default is `goldens/home`. */
  readonly folder?: string | undefined
}

interface StillOptions extends CommonOptions, CompareOptions {
  readonly kind?: 'still' | undefined
}

interface AnimationOptions extends CommonOptions, CompareOptions, Pick<Subject, 'steps' | 'duration' | 'fps'> {
  readonly kind: 'animation'
}

interface TreeOptions extends CommonOptions {
  readonly kind: 'tree'
}

export type GoldenOptions = StillOptions | AnimationOptions | TreeOptions

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: merged declarations must repeat vitest's type parameter exactly.
  interface Matchers<T = any> {
    /**
     * Compares a page, or one node of it, with the golden `name`: a still or the tree as they are now, or an animation
     * from now on. Any changed pixel fails, and so does a missing golden; `vitest -u` writes it. A failure leaves its
     * pictures under `arkshot-results/`.
     */
    toMatchGolden(name: string, options?: GoldenOptions): Promise<void>
  }
}

expect.extend({
  async toMatchGolden(received: Page, name: unknown, options?: GoldenOptions) {
    const failure = await match(this, received, name, options ?? {})
    return { pass: failure === undefined, message: () => failure ?? '' }
  },
})
