@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Button('Round').height(56).margin(2)
      Button('Pill', { type: ButtonType.Capsule }).height(56).margin(2)
      Button('Flat', { type: ButtonType.Normal }).margin(2)
      Button('O', { type: ButtonType.Circle }).width(52).margin(2)
    }
  }
}
