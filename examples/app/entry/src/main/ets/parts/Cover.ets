import { Track, TRACKS } from '../model/Tracks'

/** A track's artwork: a record on a gradient. */
@Preview({ width: 360, height: 360 })
@Component
export struct Cover {
  track: Track = TRACKS[0]
  side: number = 120

  build() {
    Stack() {
      Circle({ width: this.side * 0.7, height: this.side * 0.7 }).fill('#33000000')
      Circle({ width: this.side * 0.26, height: this.side * 0.26 }).fill('#E6FFFFFF')
      Circle({ width: this.side * 0.06, height: this.side * 0.06 }).fill(this.track.colors[1])
    }
    .size({ width: this.side, height: this.side })
    .borderRadius(this.side / 5)
    .linearGradient({ angle: 135, colors: [[this.track.colors[0], 0], [this.track.colors[1], 1]] })
  }
}
