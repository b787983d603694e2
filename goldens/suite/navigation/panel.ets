@Entry
@Component
struct Scene {
  build() {
    Panel(true) {
      Text('Sheet')
    }.backgroundMask('#cfe3ff')
  }
}
