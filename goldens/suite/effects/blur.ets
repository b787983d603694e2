@Extend(Text)
function pane() {
  .width(44).height(50).margin(4).borderRadius(10).textAlign(TextAlign.Center)
}

@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Text('Ag').pane().blur(3).border({ width: 1 })
      Text('Ag').pane().backdropBlur(8)
      Text('Ag').pane().backdropBlur(30).opacity(0.6)
      Text('Ag').pane().backgroundBlurStyle(BlurStyle.Thin)
      Text('Ag').pane().backgroundBlurStyle(BlurStyle.Thick, { colorMode: ThemeColorMode.DARK })
      Text('Ag').pane().foregroundBlurStyle(BlurStyle.Thin, { scale: 0.2 })
    }
    .linearGradient({ angle: 45, repeating: true, colors: [[Color.Orange, 0], [Color.Orange, 0.05], [Color.Blue, 0.05], [Color.Blue, 0.1]] })
  }
}
