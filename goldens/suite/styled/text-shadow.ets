import { joined, Shown, styled } from './parts/Shown'

function cast(text: string, shadows: ShadowOptions[]): StyledString {
  return styled(text, StyledStringKey.TEXT_SHADOW, new TextShadowStyle(shadows))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({ value: joined(cast('Sharp', [{ radius: 0, offsetX: 4, offsetY: 4, color: Color.Red }]), ' no'), fontSize: 28 })
      Shown({ value: cast('Soft', [{ radius: 4, offsetY: 12, color: Color.Blue }]), fontSize: 28 })
      Shown({ value: cast('Two', [{ radius: 2, offsetX: -90, color: Color.Red }, { radius: 2, offsetX: 90 }]), fontSize: 24 })
    }.width('100%').height('100%').padding(4)
  }
}
