// steps: click #a
@Entry
@Component
struct Scene {
  controller: RichEditorStyledStringController = new RichEditorStyledStringController()

  build() {
    RichEditor({ controller: this.controller })
      .id('a').margin(10).backgroundColor('#FFF1C2')
      .onReady(() => this.controller.setStyledString(new StyledString('A selection over two lines')))
      .onClick(() => this.controller.setSelection(2, 16))
  }
}
