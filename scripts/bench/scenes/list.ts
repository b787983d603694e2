/** Rounded rows, each with a disc and two lines of Latin and Chinese text: at rest, with one part moving, and scrolling. */
import {
  type Box,
  box,
  fillLine,
  MOTION_MS,
  MOVING,
  type Motion,
  PHONE,
  type Still,
  type Style,
  text,
} from './scene.ts'

const SUBJECTS = ['Morning run', 'Team meeting', 'Grocery list', 'Book a flight', 'Piano lesson', 'Water plants']
const NOTES = ['沿着河边跑五公里', '讨论下个版本的计划', '牛奶、鸡蛋和面包', '周五晚上飞往深圳', '练习第二首小奏鸣曲']
const COLORS = ['#0A59F7', '#64BB5C', '#ED6F21', '#AC49F5', '#E84026', '#46B1E3', '#F7CE00']
const SCROLL_VP = 600

interface Entry {
  readonly title: string
  readonly note: string
  readonly color: string
}

const entries = (count: number): Entry[] =>
  Array.from({ length: count }, (_, row) => ({
    title: `${SUBJECTS[row % SUBJECTS.length]} 第${row + 1}项`,
    note: `${NOTES[row % NOTES.length]} · ${8 + (row % 12)}:30, room ${101 + row * 7}`,
    color: COLORS[row % COLORS.length] as string,
  }))

function pageOf(count: number, onAppear = ''): string {
  return `interface Entry { title: string; note: string; color: string }
const ENTRIES: Entry[] = ${JSON.stringify(entries(count))}

@Entry @Component struct Index {
  @State first: number = 36
  scroller: Scroller = new Scroller()
  build() {
    List({ space: 8, scroller: this.scroller }) {
      ForEach(ENTRIES, (entry: Entry, row: number) => {
        ListItem() {
          Row() {
            Column() {
              Text(entry.title).fontSize(16).height(22).fontColor('#182431')
              Text(entry.note).fontSize(12).height(18).fontColor('#66727A')
            }.alignItems(HorizontalAlign.Start)
            Row().width(row === 0 ? this.first : 36).height(36).borderRadius(18).backgroundColor(entry.color)
          }
          .width('100%').height(56).padding({ left: 12, right: 12 }).justifyContent(FlexAlign.SpaceBetween)
          .borderRadius(16).backgroundColor('#FFFFFF')
        }
      })
    }
    .width('100%').height('100%').padding({ left: 12, right: 12 }).contentStartOffset(10)
    .scrollBar(BarState.Off).backgroundColor('#F1F3F5')
    ${onAppear && `.onAppear(() => ${onAppear})`}
  }
}`
}

function boxesOf(count: number, firstDisc: Style = {}, column: Style = {}): Box {
  const row = ({ title, note, color }: Entry, index: number): Box =>
    box(
      {
        ...{ height: 168, padding: '0 36px', alignItems: 'center', justifyContent: 'space-between' },
        ...{ borderRadius: 48, backgroundColor: '#FFFFFF' },
      },
      box({ flexDirection: 'column' }, text(title, 48, 66, '#182431'), text(note, 36, 54, '#66727A')),
      box({ width: 108, height: 108, borderRadius: 54, backgroundColor: color, ...(index === 0 ? firstDisc : {}) }),
    )
  return box(
    { width: PHONE.width, height: PHONE.height, flexDirection: 'column', backgroundColor: '#F1F3F5' },
    box({ flexDirection: 'column', gap: 24, padding: '30px 36px', ...column }, ...entries(count).map(row)),
  )
}

export const list: Still = {
  name: 'list',
  title: '12-row list',
  ...PHONE,
  page: pageOf(12),
  boxes: boxesOf(12),
  byHand(canvas) {
    const fill = (color: string, ...shape: [number, number, number, number, number]): void => {
      canvas.fillStyle = color
      canvas.beginPath()
      canvas.roundRect(...shape)
      canvas.fill()
    }
    fill('#F1F3F5', 0, 0, PHONE.width, PHONE.height, 0)
    for (const [row, { title, note, color }] of entries(12).entries()) {
      const top = 30 + row * 192
      fill('#FFFFFF', 36, top, 1008, 168, 48)
      fill(color, 900, top + 30, 108, 108, 54)
      canvas.fillStyle = '#182431'
      fillLine(canvas, title, 72, top + 24, 48, 66)
      canvas.fillStyle = '#66727A'
      fillLine(canvas, note, 72, top + 90, 36, 54)
    }
  },
}

const STEADY = `{ duration: ${MOTION_MS}, curve: Curve.Linear }`

export const widening: Motion = {
  name: 'widening',
  title: 'one disc widens',
  ...PHONE,
  page: pageOf(12, `animateTo(${STEADY}, () => { this.first = 86 })`),
  boxes: boxesOf(12, MOVING),
  from: { width: '108px' },
  to: { width: '258px' },
}

export const scrolling: Motion = {
  name: 'scrolling',
  title: 'the whole page scrolls',
  ...PHONE,
  page: pageOf(24, `this.scroller.scrollTo({ xOffset: 0, yOffset: ${SCROLL_VP - 10}, animation: ${STEADY} })`),
  boxes: boxesOf(24, {}, MOVING),
  from: { transform: 'translateY(0px)' },
  to: { transform: `translateY(${-SCROLL_VP * PHONE.density}px)` },
}
