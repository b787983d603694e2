import { fields } from '../../core/index.ts'
import { showAlert } from '../overlay/alert.ts'
import { controlDialogs } from '../overlay/custom-dialog.ts'
import type { World } from '../page/world.ts'
import type { Kit } from './define.ts'
import { withMissingMembers } from './inert.ts'

const shower = (name: 'AlertDialog' | 'ActionSheet') => (world: World) => (options: unknown) =>
  showAlert(world, name, fields(options))

/** The dialogs and menus that a page reaches without an import. */
export const dialogs: Kit = {
  globals: {
    AlertDialog: (world) => ({ show: shower('AlertDialog')(world) }),
    ActionSheet: (world) => ({ show: shower('ActionSheet')(world) }),
    ContextMenu: (world) => ({ close: () => world.overlays.closeMenus() }),
    CustomDialogController: (world) =>
      class CustomDialogController {
        constructor(options: unknown) {
          const controller: this = withMissingMembers(world, 'CustomDialogController', this)
          Object.assign(
            this,
            controlDialogs(world, options, () => controller),
          )
          // biome-ignore lint/correctness/noConstructorReturn: the page must hold the proxy
          return controller
        }
      },
  },
  uiContext: {
    showAlertDialog: shower('AlertDialog'),
    showActionSheet: shower('ActionSheet'),
    getContextMenuController: (world) => () => ({ close: () => world.overlays.closeMenus() }),
  },
}
