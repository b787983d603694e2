@Entry
@Component
struct Index {
  build() {
    Tabs({ barPosition: BarPosition.End, index: 2 }) {
      ForEach(['First', 'Second', 'Third', 'Fourth', 'Fifth'], (name: string) => {
        TabContent() { Text(name) }.tabBar(SubTabBarStyle.of(name).selectedMode(SelectedMode.BOARD))
      })
    }
    .barMode(BarMode.Scrollable)
    .barBackgroundColor('#FFF0C0')
  }
}
