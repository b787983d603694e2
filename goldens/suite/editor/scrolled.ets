// steps: click 100,85
@Entry
@Component
struct Scene {
  controller: RichEditorStyledStringController = new RichEditorStyledStringController()

  build() {
    RichEditor({ controller: this.controller })
      .id('a').margin(10).backgroundColor('#FFF1C2').height(90)
      .onReady(() => this.controller.setStyledString(new StyledString('One\nTwo\nThree\nFour\nFive\nSix')))
  }
}
