import { OverlayLayer, Toast } from '../overlay/components.ts'
import { Icon } from '../overlay/icon.ts'
import { surfaces } from '../overlay/surfaces.ts'
import { Button } from './button/button.ts'
import { Canvas } from './canvas/canvas.ts'
import { Blank } from './containers/blank.ts'
import { Column } from './containers/column.ts'
import { CustomLayout } from './containers/custom-layout.ts'
import { Divider } from './containers/divider.ts'
import { Flex } from './containers/flex.ts'
import { GridCol } from './containers/grid-col.ts'
import { GridContainer } from './containers/grid-container.ts'
import { GridRow } from './containers/grid-row.ts'
import { RelativeContainer } from './containers/relative-container.ts'
import { Row } from './containers/row.ts'
import { Stack } from './containers/stack.ts'
import * as controls from './controls/index.ts'
import type { Component } from './define.ts'
import { RichEditor } from './editor/rich-editor.ts'
import { Search, TextArea, TextInput } from './field/fields.ts'
import { Grid } from './grid/grid.ts'
import { GridItem } from './grid/grid-item.ts'
import { Image } from './image/image.ts'
import * as indicators from './indicators/index.ts'
import { List } from './list/list.ts'
import { ListItem } from './list/list-item.ts'
import { ListItemGroup } from './list/list-item-group.ts'
import { Menu, MenuItemGroup } from './menu/menu.ts'
import { MenuItem } from './menu/menu-item.ts'
import { Select } from './menu/select.ts'
import { AlphabetIndexer } from './navigation/alphabet-indexer.ts'
import { NavDestination } from './navigation/nav-destination.ts'
import { NavRouter } from './navigation/nav-router.ts'
import { Navigation } from './navigation/navigation.ts'
import { Navigator } from './navigation/navigator.ts'
import { Stepper, StepperItem } from './navigation/stepper.ts'
import { OverlayFrame } from './overlay-frame.ts'
import * as paging from './paging/index.ts'
import { DatePicker } from './picker/date-picker.ts'
import { TextPicker } from './picker/text-picker.ts'
import { TimePicker } from './picker/time-picker.ts'
import { Refresh } from './refresh/refresh.ts'
import { Scroll } from './scroll/scroll.ts'
import { ScrollBar } from './scroll/scroll-bar.ts'
import * as shapes from './shapes/index.ts'
import { Panel } from './side-bar/panel.ts'
import { SideBarContainer } from './side-bar/side-bar-container.ts'
import { ImageSpan } from './text/image-span.ts'
import { ContainerSpan, Span } from './text/span.ts'
import { Text } from './text/text.ts'
import { TextClock } from './time/text-clock.ts'
import { TextTimer } from './time/text-timer.ts'
import { FlowItem, WaterFlow } from './water-flow/water-flow.ts'
import { Common, Page } from './wrappers.ts'

/** Every component that arkshot draws. Any other real one becomes a placeholder. */
export const components: readonly Component[] = [
  Page,
  Common,
  CustomLayout,
  OverlayFrame,
  OverlayLayer,
  Toast,
  ...surfaces,
  Icon,
  Menu,
  MenuItem,
  MenuItemGroup,
  Select,
  Blank,
  Button,
  Canvas,
  Column,
  Divider,
  Flex,
  Grid,
  GridItem,
  GridCol,
  GridContainer,
  GridRow,
  Image,
  RelativeContainer,
  List,
  ListItem,
  ListItemGroup,
  Navigation,
  NavDestination,
  NavRouter,
  Navigator,
  SideBarContainer,
  Panel,
  Stepper,
  StepperItem,
  AlphabetIndexer,
  RichEditor,
  Search,
  TextArea,
  TextInput,
  TextPicker,
  DatePicker,
  TimePicker,
  TextClock,
  TextTimer,
  Row,
  Refresh,
  WaterFlow,
  FlowItem,
  Scroll,
  ScrollBar,
  Stack,
  Text,
  Span,
  ImageSpan,
  ContainerSpan,
  ...Object.values(paging),
  ...Object.values(shapes),
  ...Object.values(controls),
  ...Object.values(indicators),
]
