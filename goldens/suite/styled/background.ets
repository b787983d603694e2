import { joined, Shown, styled } from './parts/Shown'

function on(text: string, radius: Dimension | BorderRadiuses): StyledString {
  return styled(text, StyledStringKey.BACKGROUND_COLOR, new BackgroundColorStyle({ color: '#FFD23C', radius }))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('a ', on('square', 0), ' ', on(' round ', 8)) })
      Shown({ value: joined('one that ', on('wraps over two lines', { topLeft: 10, bottomRight: 10 }), ' ends') })
    }.width('100%').height('100%').padding(4)
  }
}
