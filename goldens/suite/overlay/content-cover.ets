// steps: wait 500
@Entry
@Component
struct Scene {
  @Builder body() { Text('cover') }
  build() {
    Column() {
      Text('page').bindContentCover(true, this.body, { backgroundColor: '#800080ff' })
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
