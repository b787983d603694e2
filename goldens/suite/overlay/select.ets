// steps: click One; wait 500
@Entry
@Component
struct Scene {

  build() {
    Column() {
      Select([{ value: 'One' }]).selected(0).optionWidth(120).margin(4)
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
