@Entry
@Component
struct Scene {
  build() {
    Row({ space: 4 }) {
      Text('Top').width(48).height('100%').align(Alignment.Top).backgroundColor('#DDEEFF')
      Text('Mid').width(48).height('100%').backgroundColor('#DDEEFF')
      Text('End').width(48).height('100%').align(Alignment.BottomEnd).backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
