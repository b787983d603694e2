@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Search({ placeholder: 'Find' })
      Search({ value: 'ab' }).searchButton('Go')
    }
    .padding(4)
  }
}
