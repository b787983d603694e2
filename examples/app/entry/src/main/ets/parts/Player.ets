import { Track, TRACKS } from '../model/Tracks'
import { Cover } from './Cover'

const LEVELS = [14, 26, 40, 30, 52, 38, 22, 44, 56, 34, 48, 28, 18, 36, 50, 42, 24, 32, 20, 12]

@Component
export struct Player {
  track: Track = TRACKS[0]
  @State playing: boolean = false

  build() {
    Column({ space: 16 }) {
      Row({ space: 16 }) {
        Cover({ track: this.track, side: 88 })
        Column({ space: 4 }) {
          Text(this.track.title).fontSize(22).fontWeight(FontWeight.Bold).fontColor(Color.White)
          Text(this.track.artist).fontSize(14).fontColor('#B3FFFFFF')
        }
        .alignItems(HorizontalAlign.Start)
      }
      .width('100%')

      Row() {
        ForEach(LEVELS, (level: number, index: number) => {
          Row()
            .size({ width: 8, height: this.playing ? level : 8 })
            .backgroundColor(this.playing ? '#64F5D2' : '#4DFFFFFF')
            .animation({ duration: 500, delay: index * 25, curve: Curve.FastOutSlowIn })
            .borderRadius(4)
        })
      }
      .size({ width: '100%', height: 56 })
      .justifyContent(FlexAlign.SpaceBetween)

      Row() {
        Text(`0:00 / ${this.track.length}`).id('time').fontSize(14).fontColor('#B3FFFFFF')
        Blank()
        Button(this.playing ? 'Pause' : 'Play')
          .width(104)
          .fontColor('#1B2A6B')
          .backgroundColor(Color.White)
          .onClick(() => {
            this.playing = !this.playing
          })
      }
      .width('100%')
    }
    .id('player')
    .padding(20)
    .borderRadius(24)
    .linearGradient({ angle: 135, colors: [['#1B2A6B', 0], ['#5B2A9D', 1]] })
    .shadow({ radius: 36, color: '#551B2A6B', offsetY: 12 })
  }
}
