/** The components of the scene API, with the types of their constructors' arguments. */
import type { enums } from '../../core/index.ts'
import type { EnumValue, LengthInput, ResourceStr } from '../attributes/values.ts'
import { Button as button } from '../components/button/button.ts'
import { Blank as blank } from '../components/containers/blank.ts'
import { Column as column } from '../components/containers/column.ts'
import { Divider as divider } from '../components/containers/divider.ts'
import { Flex as flex } from '../components/containers/flex.ts'
import { type GridColOptions, GridCol as gridCol } from '../components/containers/grid-col.ts'
import { type GridRowOptions, GridRow as gridRow } from '../components/containers/grid-row.ts'
import { RelativeContainer as relativeContainer } from '../components/containers/relative-container.ts'
import { Row as row } from '../components/containers/row.ts'
import { Stack as stack } from '../components/containers/stack.ts'
import type { Component } from '../components/define.ts'
import type { RichEditorStyledStringController } from '../components/editor/controller.ts'
import { RichEditor as richEditor } from '../components/editor/rich-editor.ts'
import { Grid as grid } from '../components/grid/grid.ts'
import { GridItem as gridItem } from '../components/grid/grid-item.ts'
import type { GridLayoutOptions } from '../components/grid/layout-options.ts'
import { Image as image } from '../components/image/image.ts'
import { List as list } from '../components/list/list.ts'
import { ListItem as listItem } from '../components/list/list-item.ts'
import { ListItemGroup as listItemGroup } from '../components/list/list-item-group.ts'
import { Scroll as scroll } from '../components/scroll/scroll.ts'
import { ScrollBar as scrollBar } from '../components/scroll/scroll-bar.ts'
import type { Scroller } from '../components/scroll/scroller.ts'
import * as shapes from '../components/shapes/index.ts'
import type { TextController } from '../components/text/controller.ts'
import { ImageSpan as imageSpan } from '../components/text/image-span.ts'
import { ContainerSpan as containerSpan, Span as span } from '../components/text/span.ts'
import { Text as text } from '../components/text/text.ts'
import type { ImageSource } from '../images/index.ts'
import { factoryOf } from './element.ts'
import type { Live } from './state.ts'
import type { Children, Contained, Element, Factory } from './types.ts'

type Of<C extends Component<unknown>, Args extends unknown[]> = Factory<C['attributes'], Args>

interface LinearOptions {
  space?: LengthInput
}

interface FlexOptions {
  direction?: EnumValue<typeof enums.FlexDirection>
  wrap?: EnumValue<typeof enums.FlexWrap>
  justifyContent?: EnumValue<typeof enums.FlexAlign>
  alignItems?: EnumValue<typeof enums.ItemAlign>
  alignContent?: EnumValue<typeof enums.FlexAlign>
  space?: { main?: LengthInput; cross?: LengthInput }
}

interface ListOptions {
  space?: LengthInput
  initialIndex?: number
  scroller?: Scroller
}

interface ListItemGroupOptions {
  header?: Element
  footer?: Element
  space?: LengthInput
  style?: EnumValue<typeof enums.ListItemGroupStyle>
}

interface ScrollBarOptions {
  scroller: Scroller
  direction?: EnumValue<typeof enums.ScrollBarDirection>
  state?: EnumValue<typeof enums.BarState>
}

interface ButtonOptions {
  type?: EnumValue<typeof enums.ButtonType>
  stateEffect?: boolean
  buttonStyle?: EnumValue<typeof enums.ButtonStyleMode>
  controlSize?: EnumValue<typeof enums.ControlSize>
  role?: EnumValue<typeof enums.ButtonRole>
}

type Sized<More = unknown> = [options?: Live<{ width?: LengthInput; height?: LengthInput } & More>]

interface RectOptions {
  radius?: LengthInput | readonly (readonly LengthInput[])[]
  radiusWidth?: LengthInput
  radiusHeight?: LengthInput
}

export const Column: Of<typeof column, Contained<LinearOptions>> = factoryOf(column)
export const Row: Of<typeof row, Contained<LinearOptions>> = factoryOf(row)
export const Stack: Of<typeof stack, Contained<{ alignContent?: EnumValue<typeof enums.Alignment> }>> = factoryOf(stack)
export const Flex: Of<typeof flex, Contained<FlexOptions>> = factoryOf(flex)
export const Scroll: Of<typeof scroll, Contained<Scroller>> = factoryOf(scroll)
export const ScrollBar: Of<typeof scrollBar, Contained<ScrollBarOptions>> = factoryOf(scrollBar)
export const Grid: Of<
  typeof grid,
  Contained<Scroller> | [scroller: Scroller | undefined, options: Live<GridLayoutOptions>, ...children: Children[]]
> = factoryOf(grid)
export const GridItem: Of<typeof gridItem, Contained<{ style?: EnumValue<typeof enums.GridItemStyle> }>> = factoryOf(
  gridItem,
)
export const List: Of<typeof list, Contained<ListOptions>> = factoryOf(list)
export const ListItem: Of<typeof listItem, Contained<{ style?: EnumValue<typeof enums.ListItemStyle> }>> = factoryOf(
  listItem,
)
export const ListItemGroup: Of<typeof listItemGroup, Contained<ListItemGroupOptions>> = factoryOf(listItemGroup)
export const GridRow: Of<typeof gridRow, Contained<GridRowOptions>> = factoryOf(gridRow)
export const GridCol: Of<typeof gridCol, Contained<GridColOptions>> = factoryOf(gridCol)
export const RelativeContainer: Of<typeof relativeContainer, Children[]> = factoryOf(relativeContainer)
export const Blank: Of<typeof blank, [min?: Live<LengthInput>]> = factoryOf(blank)
export const Divider: Of<typeof divider, []> = factoryOf(divider)

export const Text: Of<
  typeof text,
  | [content?: Live<ResourceStr | undefined>, options?: { controller: TextController }, ...children: Children[]]
  | Children[]
> = factoryOf(text)
export const Span: Of<typeof span, [content: Live<ResourceStr>]> = factoryOf(span)
export const ImageSpan: Of<typeof imageSpan, [source: Live<ImageSource>]> = factoryOf(imageSpan)
export const ContainerSpan: Of<typeof containerSpan, Children[]> = factoryOf(containerSpan)
export const RichEditor: Of<typeof richEditor, [options: { controller: RichEditorStyledStringController }]> =
  factoryOf(richEditor)
export const Button: Of<
  typeof button,
  [label: Live<ResourceStr>, options?: Live<ButtonOptions>] | Contained<ButtonOptions>
> = factoryOf(button)

export const Image: Of<typeof image, [source: Live<ResourceStr | undefined>]> = factoryOf(image)

export const Circle: Of<typeof shapes.Circle, Sized> = factoryOf(shapes.Circle)
export const Ellipse: Of<typeof shapes.Ellipse, Sized> = factoryOf(shapes.Ellipse)
export const Line: Of<typeof shapes.Line, Sized> = factoryOf(shapes.Line)
export const Path: Of<typeof shapes.Path, Sized<{ commands?: ResourceStr }>> = factoryOf(shapes.Path)
export const Polygon: Of<typeof shapes.Polygon, Sized> = factoryOf(shapes.Polygon)
export const Polyline: Of<typeof shapes.Polyline, Sized> = factoryOf(shapes.Polyline)
export const Rect: Of<typeof shapes.Rect, Sized<RectOptions>> = factoryOf(shapes.Rect)
export const Shape: Of<typeof shapes.Shape, Children[]> = factoryOf(shapes.Shape)
