// steps: wait 500
@Entry
@Component
struct Scene {
  aboutToAppear() { ActionSheet.show({ sheets: [{ title: 'Pears' }] }) }
  build() {
    Column() {
      Text('page')
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
