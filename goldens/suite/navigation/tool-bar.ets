@Entry
@Component
struct Scene {
  build() {
    Navigation() {
      Row().width('100%').height('100%').backgroundColor('#cfe3ff')
    }.toolbarConfiguration([
      { value: 'Plain' },
      { value: 'Active', status: ToolbarItemStatus.ACTIVE },
      { value: 'Off', status: ToolbarItemStatus.DISABLED }
    ])
  }
}
