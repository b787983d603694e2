@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      TextInput({ text: 'Ada' }).showUnderline(true).showError('Taken')
      TextInput({ placeholder: 'Name' }).showUnderline(true).height(32)
    }
    .padding(4)
  }
}
