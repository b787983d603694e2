import { router } from '@kit.ArkUI'
import { Track, TRACKS } from '../model/Tracks'
import { Cover } from '../parts/Cover'
import { Player } from '../parts/Player'

@Extend(Text) function heading(size: number) {
  .fontSize(size)
  .fontWeight(FontWeight.Bold)
  .fontColor($r('app.color.ink'))
}

@Entry
@Component
struct Index {
  @StorageProp('user') user: string = 'Sam'

  @Builder
  row(track: Track) {
    Row({ space: 12 }) {
      Cover({ track: track, side: 48 })
      Column({ space: 2 }) {
        Text(track.title).fontSize(16).fontWeight(FontWeight.Medium).fontColor($r('app.color.ink'))
        Text(track.artist).fontSize(13).fontColor($r('app.color.faint'))
      }
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start)
      Text(track.length).fontSize(13).fontColor($r('app.color.faint'))
      Image($r('app.media.arrow')).width(18)
    }
    .padding(14)
    .borderRadius(20)
    .backgroundColor($r('app.color.card'))
    .onClick(() => router.pushUrl({ url: 'pages/Detail', params: { id: TRACKS.indexOf(track) } }))
  }

  build() {
    Column({ space: 12 }) {
      Text($r('app.string.greeting', this.user)).fontSize(15).fontColor($r('app.color.faint'))
      Text($r('app.string.title')).heading(32).margin({ top: -8, bottom: 8 })
      Player()
      Text($r('app.string.next')).heading(18).margin({ top: 16 })
      ForEach(TRACKS.slice(1), (track: Track) => this.row(track), (track: Track) => track.title)
    }
    .size({ width: '100%', height: '100%' })
    .padding({ left: 16, right: 16, top: 48 })
    .alignItems(HorizontalAlign.Start)
    .backgroundColor($r('app.color.page'))
  }
}
