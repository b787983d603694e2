@Entry
@Component
struct Scene {
  build() {
    Stepper({ index: 1 }) {
      StepperItem()
      StepperItem() {
        Text('Second')
      }.backgroundColor('#cfe3ff').prevLabel('Prev').nextLabel('On')
      StepperItem()
    }
  }
}
