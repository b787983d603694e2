@Entry
@Component
struct Scene {
  build() {
    TimePicker({ selected: new Date('2024-02-29T09:05:00') })
      .size({ width: 160, height: 120 })
  }
}
