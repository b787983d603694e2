// The configuration leaves this out, so it has no golden.
@Entry
@Component
struct Excluded {
  build() {
    Row()
  }
}
