/** A Text on grey that shows one styled string. */
@Component
export struct Shown {
  value: StyledString = new StyledString('')
  fontSize: number = 18
  controller: TextController = new TextController()

  aboutToAppear() {
    this.controller.setStyledString(this.value)
  }

  build() {
    Text(undefined, { controller: this.controller }).fontSize(this.fontSize).backgroundColor('#EEEEEE')
  }
}

/** `text` with one style over all of it. */
export function styled(text: string, styledKey: StyledStringKey, styledValue: StyledStringValue): StyledString {
  return new StyledString(text, [{ styledKey, styledValue }])
}

export function joined(...parts: (string | StyledString)[]): StyledString {
  const all = new MutableStyledString('')
  for (const part of parts) all.appendStyledString(typeof part === 'string' ? new StyledString(part) : part)
  return all
}
