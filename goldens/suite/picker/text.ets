@Entry
@Component
struct Scene {
  build() {
    TextPicker({ range: ['One', 'Two', 'Three'], selected: 1 })
      .size({ width: 160, height: 120 })
  }
}
