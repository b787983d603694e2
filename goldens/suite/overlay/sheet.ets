// steps: wait 500
@Entry
@Component
struct Scene {
  @Builder body() { Text('body') }
  build() {
    Column() {
      Row().bindSheet(true, this.body, { detents: [100, 110], title: { title: 'Title' } })
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
