/** A page full of mixed Latin and Chinese text, which each renderer breaks into lines. */
import { box, FONT_FAMILY, PHONE, type Still, text } from './scene.ts'

const PARAGRAPHS = [
  '清晨六点，渡轮 Harbour Star 准时离开码头。雾还没有散，对岸的楼房只露出淡淡的轮廓，海鸥跟在船尾，等着有人把面包撕成小块抛向空中。The first crossing takes 25 minutes, and most passengers sleep through it. 售票员姓林，在这条航线上工作了十九年，认得每一位常客。',
  '岛上只有一条主街。邮局旁边是修理自行车的铺子，再往前走，就能闻到豆浆和油条的香味。A narrow path climbs from the market to the old lighthouse, built in 1897 and still painted white every spring. 孩子们放学以后喜欢在台阶上比赛，看谁先数到第三百级。',
  '下午的风从东南方向吹来，渔民把网铺在沙滩上晾晒，一边补洞，一边谈论柴油的价格和明天的天气。Visitors usually ask about the quickest way back, but nobody here is in a hurry. 图书馆每周开放四天，书架最高的一层放着历年的潮汐表、航海日志和几本褪色的相册。',
  '傍晚退潮，礁石之间留下许多浅浅的水坑，里面藏着螃蟹、贝壳和半透明的小虾。The last boat leaves at 19:40; if you miss it, the bakery rents out two quiet rooms upstairs. 夜里灯塔每隔十二秒亮一次，光柱缓缓扫过屋顶、菜园和漆黑的海面，像是在替整座岛慢慢地呼吸。',
  '第二天醒来，窗外已经有人在卸货：大米、报纸、药品，还有一架用毯子裹着的旧钢琴。It belongs to the new music teacher, who arrives on Thursday with 14 boxes of scores. 校长说，秋天之前一定要办一场真正的音乐会。',
]
const [SIZE, LINE, MARGIN, GAP] = [48, 72, 48, 24]
const INK = '#182431'

export const article: Still = {
  name: 'article',
  title: 'page of text',
  ...PHONE,
  page: `const PARAGRAPHS: string[] = ${JSON.stringify(PARAGRAPHS)}

@Entry @Component struct Index {
  build() {
    Column({ space: 8 }) {
      ForEach(PARAGRAPHS, (paragraph: string) => {
        Text(paragraph).width('100%').fontSize(16).lineHeight(24).fontColor('${INK}')
      })
    }.width('100%').height('100%').padding(16)
  }
}`,
  boxes: box(
    {
      width: PHONE.width,
      height: PHONE.height,
      flexDirection: 'column',
      gap: GAP,
      padding: MARGIN,
      backgroundColor: '#FFFFFF',
    },
    ...PARAGRAPHS.map((paragraph) => text(paragraph, SIZE, LINE, INK)),
  ),
  byHand(canvas) {
    canvas.fillStyle = '#FFFFFF'
    canvas.fillRect(0, 0, PHONE.width, PHONE.height)
    canvas.fillStyle = INK
    canvas.font = `${SIZE}px/${LINE}px ${FONT_FAMILY}`
    canvas.textWrap = true
    const width = PHONE.width - 2 * MARGIN
    let top = MARGIN
    for (const paragraph of PARAGRAPHS) {
      canvas.fillText(paragraph, MARGIN, top + SIZE, width)
      top += canvas.measureText(paragraph, width).lines.length * LINE + GAP
    }
  },
}
