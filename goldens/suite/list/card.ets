@Entry
@Component
struct Scene {
  build() {
    List() {
      ListItemGroup({ style: ListItemGroupStyle.CARD }) {
        ListItem({ style: ListItemStyle.CARD }) { Text('Selected') }.selected(true)
        ListItem({ style: ListItemStyle.CARD }) { Text('Disabled') }.enabled(false)
      }
    }
    .height('100%').contentStartOffset(8).backgroundColor('#C8CCD2')
  }
}
