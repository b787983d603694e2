// steps: click #a; type Ada
@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      TextInput().id('a').height(34)
      TextInput({ placeholder: 'Name' }).height(34)
      TextInput({ text: 'secret' }).type(InputType.Password).height(34)
    }
    .padding(4)
  }
}
