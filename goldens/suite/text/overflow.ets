@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text('Clipped after the last word that fits').maxLines(1).backgroundColor('#DDEEFF')
      ForEach([EllipsisMode.END, EllipsisMode.CENTER, EllipsisMode.START], (mode: EllipsisMode) => {
        Text('An ellipsis marks what is cut').maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis })
          .ellipsisMode(mode).backgroundColor('#DDEEFF')
      })
      Text('省略号标出被截去的文字内容').maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis }).backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
