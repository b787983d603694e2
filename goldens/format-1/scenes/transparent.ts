import { type Element, Row } from 'arkshot'

const block = (color: string): Element => Row().width(8).height(16).backgroundColor(color)

export default (): Element => Row(block('#FF0000'), block('#800000FF')).width(32).height(16)
