// steps: wait 500
@CustomDialog
struct Note {
  controller?: CustomDialogController
  build() { Text('Note').height(70) }
}

@Entry
@Component
struct Scene {
  dialog: CustomDialogController = new CustomDialogController({ builder: Note() })
  aboutToAppear() { this.dialog.open() }
  build() {
    Column() {
      Text('page')
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
