// steps: click #a
@Entry
@Component
struct Scene {
  controller: RichEditorStyledStringController = new RichEditorStyledStringController()

  build() {
    RichEditor({ controller: this.controller })
      .id('a').margin(10).backgroundColor('#FFF1C2')
      .placeholder('Write here')
  }
}
