/** The two nodes that a page does not write itself. */
import { layoutBox, layoutPage } from '../../layout/index.ts'
import { defineComponent } from './define.ts'

/** The window. */
export const Page = defineComponent({ name: 'Page', attributes: {}, container: true, layout: layoutPage })

/** Carries the attributes that are set on a custom component. The name is the device's. */
export const Common = defineComponent({ name: '__Common__', attributes: {}, container: true, layout: layoutBox })
