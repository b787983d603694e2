import { LengthMetrics } from '@kit.ArkUI'
import { joined, Shown, styled } from './parts/Shown'

function font(text: string, style: TextStyleInterface): StyledString {
  return styled(text, StyledStringKey.FONT, new TextStyle(style))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('a ', font('red', { fontColor: Color.Red }), font(' big', { fontSize: LengthMetrics.fp(32) })) })
      Shown({ value: joined(font('bold ', { fontWeight: FontWeight.Bold }), font('italic', { fontStyle: FontStyle.Italic })) })
      Shown({ value: joined('wide ', font('narrow', { fontFamily: 'HarmonyOS Sans Condensed' })) })
    }.width('100%').height('100%').padding(4)
  }
}
