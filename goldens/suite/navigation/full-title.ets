@Entry
@Component
struct Scene {
  build() {
    Navigation() {
      Row().width('100%').height('100%').backgroundColor('#cfe3ff')
    }.title('Inbox').menus([{ value: 'a' }, { value: 'b', isEnabled: false }])
  }
}
