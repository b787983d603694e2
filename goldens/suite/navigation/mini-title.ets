@Entry
@Component
struct Scene {
  build() {
    Navigation() {
      Row().width('100%').height('100%').backgroundColor('#cfe3ff')
    }.title({ main: 'Inbox', sub: '3 new' }).titleMode(NavigationTitleMode.Mini)
  }
}
