@Entry
@Component
struct Scene {
  build() {
    SideBarContainer() {
      Column().backgroundColor('#cfe3ff')
      Column().backgroundColor('#ffe3cf')
    }.sideBarWidth(60).minSideBarWidth(40).divider({ strokeWidth: 2, color: Color.Red, startMargin: 10 })
  }
}
