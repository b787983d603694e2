@Entry
@Component
struct Index {
  build() {
    Tabs({ index: 1 }) {
      TabContent() { Text('one') }.tabBar('One')
      TabContent() { Text('two') }.tabBar('Two').backgroundColor(Color.Pink)
    }
    .divider({ strokeWidth: 2, startMargin: 20 })
  }
}
