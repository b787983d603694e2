import { router } from '@kit.ArkUI'
import { Track, TRACKS } from '../model/Tracks'
import { Cover } from '../parts/Cover'

@Entry
@Component
struct Detail {
  track: Track = TRACKS[(router.getParams() as Record<string, number> | undefined)?.id ?? 0]

  build() {
    Column({ space: 8 }) {
      Cover({ track: this.track, side: 240 })
      Text(this.track.title).fontSize(28).fontWeight(FontWeight.Bold).fontColor($r('app.color.ink')).margin({ top: 24 })
      Text(`${this.track.artist} · ${this.track.length}`).fontSize(16).fontColor($r('app.color.faint'))
      Button('Back').width(104).margin({ top: 24 }).onClick(() => router.back())
    }
    .size({ width: '100%', height: '100%' })
    .justifyContent(FlexAlign.Center)
    .backgroundColor($r('app.color.page'))
  }
}
