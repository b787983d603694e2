@Entry
@Component
struct Index {
  @Builder
  header() {
    Text('Loading').border({ width: 1 })
  }

  build() {
    Refresh({ refreshing: true, builder: this.header() }) {
      Row().width('100%').height('100%').backgroundColor(Color.Pink)
    }
  }
}
