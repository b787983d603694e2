// steps: click Open
@Entry
@Component
struct Scene {
  build() {
    Navigation() {
      NavRouter() {
        Text('Open')
        NavDestination() {
          Row().width('100%').height('100%').backgroundColor('#cfe3ff')
        }.title('Detail')
      }
    }
  }
}
