/** The dialogs of `promptAction`. */
import { enums, isObject } from '../../core/index.ts'
import { listOf, showAlert } from '../overlay/alert.ts'
import { showCustomDialog } from '../overlay/custom-dialog.ts'
import type { Modal } from '../overlay/modal.ts'
import { notify, type Options } from '../overlay/parts.ts'
import type { World } from '../page/world.ts'
import { businessError, promiseOrCallback } from './define.ts'

const MAX_MENU_BUTTONS = 6

function required(options: unknown): Options {
  if (isObject(options)) return options
  throw businessError(401, 'Parameter error. A dialog needs options.')
}

/** Resolves with the index of the button that is clicked, and rejects if the dialog is dismissed. */
function ask(world: World, options: Options, menu: boolean): Promise<unknown> {
  return new world.Promise((resolve, reject) => {
    // `@system.prompt` takes its callbacks among the options, and gives no promise that could be left unhandled.
    const legacy = [options.success, options.cancel, options.fail].some(Boolean)
    const buttons = listOf(options.buttons).map(({ text, color }, index) => ({
      value: text,
      fontColor: color,
      action() {
        notify(options.success, menu ? { tapIndex: index } : { index })
        resolve({ index })
      },
    }))
    const cancel = (): void => (legacy ? notify(options.cancel ?? options.fail) : reject(businessError(1, 'cancel')))
    const cancelButton = { value: world.options.locale.startsWith('zh') ? '取消' : 'Cancel', action: cancel }
    showAlert(world, 'Dialog', {
      ...options,
      cancel,
      buttons: menu ? [...buttons.slice(0, MAX_MENU_BUTTONS), cancelButton] : buttons,
      buttonDirection: menu ? enums.DialogButtonDirection.VERTICAL : undefined,
    })
  })
}

export function promptDialogsOf(world: World): object {
  const custom = new Map<unknown, Modal>()
  let lastId = 0
  const asker = (menu: boolean) => promiseOrCallback(world, (options: unknown) => ask(world, required(options), menu))
  return {
    showDialog: asker(false),
    showActionMenu: asker(true),
    openCustomDialog: promiseOrCallback(world, (options: unknown) => {
      const id = ++lastId
      if (typeof required(options).builder !== 'function') {
        world.parsing.unsupported('openCustomDialog without a builder, as with a ComponentContent,')
        return undefined
      }
      showCustomDialog(world, required(options), (modal) => {
        custom.set(id, modal)
        modal.onClose = () => custom.delete(id)
      })
      return id
    }),
    closeCustomDialog: promiseOrCallback(world, (id: unknown) => custom.get(id)?.close()),
  }
}
