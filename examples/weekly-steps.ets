// A chart that morphs between two weeks. Try: arkshot render weekly-steps.ets --size 360x300 --do 'click Next' -o steps.gif

class Series implements AnimatableArithmetic<Series> {
  readonly values: number[]

  constructor(values: number[]) {
    this.values = values
  }

  plus(other: Series): Series {
    return new Series(this.values.map((value: number, day: number) => value + other.values[day]))
  }

  subtract(other: Series): Series {
    return this.plus(other.multiply(-1))
  }

  multiply(scale: number): Series {
    return new Series(this.values.map((value: number) => value * scale))
  }

  equals(other: Series): boolean {
    return this.values.every((value: number, day: number) => value === other.values[day])
  }
}

const WIDTH = 288
const HEIGHT = 110
const WEEKS = [
  new Series([4200, 6100, 5200, 8900, 7400, 11200, 9600]),
  new Series([9800, 11600, 7000, 10400, 4600, 6800, 12400])
]

function plot(series: Series): number[][] {
  return series.values.map((steps: number, day: number) => [day * WIDTH / 6, HEIGHT * (1 - steps / 13000)])
}

@AnimatableExtend(Polyline) function line(series: Series) {
  .points(plot(series))
}

@AnimatableExtend(Polygon) function area(series: Series) {
  .points([[0, HEIGHT], ...plot(series), [WIDTH, HEIGHT]])
}

@Extend(Text) function caption(size: number) {
  .fontSize(size)
  .fontColor('#99FFFFFF')
}

@Styles function chartSize() {
  .width(WIDTH)
  .height(HEIGHT)
}

@Entry
@Component
struct WeeklySteps {
  @State week: number = 0

  total(): string {
    return WEEKS[this.week].values.reduce((sum: number, steps: number) => sum + steps).toLocaleString()
  }

  build() {
    Stack() {
      Column({ space: 14 }) {
        Row() {
          Column({ space: 2 }) {
            Text(`Week ${this.week + 1} · 每周步数`).caption(14)
            Text(this.total()).fontSize(34).fontWeight(FontWeight.Bold).fontColor(Color.White)
          }
          .alignItems(HorizontalAlign.Start)

          Blank()

          Button('Next')
            .backgroundColor('#33FFFFFF')
            .onClick(() => {
              this.week = (this.week + 1) % WEEKS.length
            })
        }
        .width('100%')

        Stack() {
          Polygon()
            .area(WEEKS[this.week])
            .animation({ duration: 900, curve: Curve.FastOutSlowIn })
            .chartSize()
            .fill('#2664F5D2')
          Polyline()
            .line(WEEKS[this.week])
            .animation({ duration: 900, curve: Curve.FastOutSlowIn })
            .chartSize()
            .fillOpacity(0)
            .stroke('#64F5D2')
            .strokeWidth(3)
            .strokeLineCap(LineCapStyle.Round)
            .strokeLineJoin(LineJoinStyle.Round)
        }

        Row() {
          ForEach(['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'], (day: string) => {
            Text(day).caption(12)
          })
        }
        .width('100%')
        .justifyContent(FlexAlign.SpaceBetween)
      }
      .width(WIDTH + 40)
      .padding(20)
      .borderRadius(24)
      .linearGradient({ angle: 135, colors: [['#1B2A6B', 0], ['#5B2A9D', 1]] })
      .shadow({ radius: 36, color: '#551B2A6B', offsetY: 12 })
    }
    .size({ width: '100%', height: '100%' })
    .backgroundColor('#F1F3F5')
  }
}
