@Entry
@Component
struct Index {
  build() {
    Refresh({ refreshing: true, promptText: 'Loading' }) {
      Row().width('100%').height('100%').backgroundColor(Color.Pink)
    }
  }
}
