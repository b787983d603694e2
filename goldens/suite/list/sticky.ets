// steps: drag #a 0,-40 400
@Entry
@Component
struct Scene {
  @Builder bar(text: string, color: string) {
    Text(text).fontSize(12).width('80%').height(16).backgroundColor(color)
  }

  build() {
    List({ space: 4 }) {
      ForEach(['A', 'B'], (name: string) => {
        ListItemGroup({ header: this.bar(name, '#FFB3B3'), footer: this.bar('end', '#B3E6B3') }) {
          ForEach([1, 2], (n: number) => {
            ListItem() { Text(`${n}`).width('100%').height(24).textAlign(TextAlign.Center).backgroundColor('#CFE3FF') }
          })
        }
        .divider({ strokeWidth: 1, color: Color.Blue })
      })
    }
    .id('a').width(140).height(100).margin(10).backgroundColor('#FFF1C2').sticky(StickyStyle.Header | StickyStyle.Footer)
  }
}
