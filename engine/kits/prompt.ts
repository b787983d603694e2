import { fields, isObject } from '../../core/index.ts'
import { Toasts } from '../overlay/toast.ts'
import type { World } from '../page/world.ts'
import { businessError, type Kit } from './define.ts'
import { withMissingMembers } from './inert.ts'
import { promptDialogsOf } from './prompt-dialogs.ts'

const NO_SUCH_TOAST = 103401

const toastsOf = (world: World): Toasts => new Toasts(world)

function promptActionOf(world: World): object {
  const show = (options: unknown): number => {
    if (!isObject(options) || options.message === undefined || options.message === null) {
      throw businessError(401, 'Parameter error. A toast needs options with a message.')
    }
    return world.once(toastsOf).show(options)
  }
  return {
    ...world.once(promptDialogsOf),
    // There is one window, so the modes look alike.
    ToastShowMode: { DEFAULT: 0, TOP_MOST: 1, SYSTEM_TOP_MOST: 2 },
    showToast(options: unknown): void {
      show(options)
    },
    openToast: (options: unknown) => new world.Promise((resolve) => resolve(show(options))),
    closeToast(id: unknown): void {
      if (typeof id !== 'number') throw businessError(401, 'Parameter error. The id of a toast is a number.')
      if (!world.once(toastsOf).close(id)) throw businessError(NO_SUCH_TOAST, `No toast has the id ${id}.`)
    },
  }
}

/** The older module's toast throws nothing. */
function promptOf(world: World): object {
  return {
    ...world.once(promptDialogsOf),
    showToast(options: unknown): void {
      if (fields(options).message !== undefined) world.once(toastsOf).show(fields(options))
    },
  }
}

/** Toasts and dialogs. */
export const prompt: Kit = {
  modules: [
    { specifiers: ['@ohos.promptAction'], kit: '@kit.ArkUI', name: 'promptAction', members: promptActionOf },
    { specifiers: ['@ohos.prompt', '@system.prompt'], kit: '@kit.ArkUI', name: 'prompt', members: promptOf },
  ],
  uiContext: {
    getPromptAction(world) {
      const promptAction = withMissingMembers(world, 'PromptAction', world.once(promptActionOf))
      return () => promptAction
    },
  },
}
