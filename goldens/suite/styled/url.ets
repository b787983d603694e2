import { joined, Shown, styled } from './parts/Shown'

const LINK = new UrlStyle('https://example.com')

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('a ', styled('link', StyledStringKey.URL, LINK), ' here'), fontSize: 26 })
      Shown({
        value: new StyledString('green link', [
          { styledKey: StyledStringKey.URL, styledValue: LINK },
          { length: 5, styledKey: StyledStringKey.FONT, styledValue: new TextStyle({ fontColor: Color.Green }) }
        ]),
        fontSize: 26
      })
    }.width('100%').height('100%').padding(4)
  }
}
