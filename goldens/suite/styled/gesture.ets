// steps: click here; click listen; long-press that
import { joined, Shown, styled } from './parts/Shown'

@Entry
@Component
struct Scene {
  @State heard: string = 'heard:'
  gesture: GestureStyle = new GestureStyle({
    onClick: () => { this.heard += ' click' },
    onLongPress: () => { this.heard += ' long' }
  })

  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('the words ', styled('that wrap here', StyledStringKey.GESTURE, this.gesture), ' listen') })
      Text(this.heard).fontColor(Color.Red)
    }.width('100%').height('100%').padding(4)
  }
}
