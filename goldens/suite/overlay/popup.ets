// steps: wait 500
@Entry
@Component
struct Scene {

  build() {
    Column() {
      Text('anchor').margin(10).bindPopup(true, { message: 'A hint' })
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
