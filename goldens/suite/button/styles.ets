@Entry
@Component
struct Scene {
  build() {
    Column({ space: 10 }) {
      ForEach([ButtonStyleMode.EMPHASIZED, ButtonStyleMode.NORMAL, ButtonStyleMode.TEXTUAL], (style: ButtonStyleMode) => {
        Row({ space: 8 }) {
          Button('Save', { buttonStyle: style, controlSize: ControlSize.SMALL })
          Button('Delete', { buttonStyle: style, controlSize: ControlSize.SMALL, role: ButtonRole.ERROR })
        }
      })
    }.width('100%').height('100%').padding(4)
  }
}
