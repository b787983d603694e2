function upTo(count: number): number[] {
  return Array.from({ length: count }, (_: undefined, index: number) => index)
}

// 512 colours, which are too many for a palette.
@Entry
@Component
struct TrueColour {
  build() {
    Column() {
      ForEach(upTo(16), (y: number) => {
        Row() {
          ForEach(upTo(32), (x: number) => {
            Row().width(1).height(1).backgroundColor(`rgb(${x * 8}, ${y * 16}, 128)`)
          })
        }
      })
    }
  }
}
