@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      TextArea({ text: 'Words that wrap onto a second line' }).fontSize(14).maxLength(40).showCounter(true)
    }
    .padding(4)
  }
}
