// steps: click 145,25; key Enter; type typed
@Entry
@Component
struct Scene {
  controller: RichEditorStyledStringController = new RichEditorStyledStringController()

  build() {
    RichEditor({ controller: this.controller })
      .id('a').margin(10).backgroundColor('#FFF1C2')
      .onReady(() => {
        this.controller.setStyledString(new StyledString('Red plain', [
          { start: 0, length: 3, styledKey: StyledStringKey.FONT, styledValue: new TextStyle({ fontColor: Color.Red }) }
        ]))
        this.controller.setTypingStyle({ fontColor: Color.Blue, fontSize: 24, decoration: { type: TextDecorationType.Underline } })
      })
  }
}
