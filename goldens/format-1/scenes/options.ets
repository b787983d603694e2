import router from '@ohos.router'
import { mocked } from 'palette'

// A stripe each from a mock, the storage, the parameters and a URL.
@Entry
@Component
struct Options {
  @StorageProp('stored') stored: string = '#000000'

  build() {
    Row() {
      Row().width(8).height(16).backgroundColor(mocked)
      Row().width(8).height(16).backgroundColor(this.stored)
      Row().width(8).height(16).backgroundColor((router.getParams() as Record<string, string>).passed)
      Image('https://example.com/stripe.png').width(8).height(16)
    }
  }
}
