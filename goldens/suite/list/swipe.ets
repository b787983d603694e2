// steps: drag One -50,0; settle
@Entry
@Component
struct Scene {
  @Builder action() {
    Text('Drop').padding(4).backgroundColor('#FFB3B3')
  }

  build() {
    List({ space: 6 }) {
      ForEach(['One', 'Two'], (name: string) => {
        ListItem() { Text(name).width('100%').height(40).textAlign(TextAlign.Center).backgroundColor('#CFE3FF') }
          .swipeAction({ end: this.action() })
      })
    }
    .id('a').width(140).height(100).margin(10).backgroundColor('#FFF1C2')
  }
}
