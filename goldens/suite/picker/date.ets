@Entry
@Component
struct Scene {
  build() {
    DatePicker({ selected: new Date('2024-02-29') })
      .size({ width: 160, height: 120 })
  }
}
