// steps: click 5,5; settle
import { promptAction } from '@kit.ArkUI'

@Entry
@Component
struct Scene {
  build() {
    Column().width('100%').height('100%').backgroundColor('#CFE3FF')
      .onClick(() => promptAction.showToast({ message: 'A message that is much too long for three lines', alignment: Alignment.Center }))
  }
}
