// steps: wait 500
@Entry
@Component
struct Scene {
  aboutToAppear() {
    AlertDialog.show({ message: 'Sure?', width: 150, buttons: [{ value: 'A' }, { value: 'B', defaultFocus: true }] })
  }
  build() {
    Column() {
      Text('page')
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
