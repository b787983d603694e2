import { testKit } from '../hypium/kit.ts'
import { inspector } from '../inspector/index.ts'
import { abilities } from './abilities.ts'
import { animation } from './animation.ts'
import { basics } from './basics.ts'
import { canvas } from './canvas/kit.ts'
import { controllers } from './controllers.ts'
import type { Kit } from './define.ts'
import { dialogs } from './dialogs.ts'
import { display } from './display.ts'
import { drawing } from './drawing/kit.ts'
import { emitter } from './emitter.ts'
import { encodings } from './encodings.ts'
import { font } from './font.ts'
import { gestures } from './gestures.ts'
import { hilog } from './hilog.ts'
import { i18n } from './i18n.ts'
import { image } from './image.ts'
import { linearGradient } from './linear-gradient.ts'
import { matrices } from './matrix4.ts'
import { measure } from './measure.ts'
import { modifiers } from './modifiers.ts'
import { navigation } from './navigation.ts'
import { nodes } from './nodes.ts'
import { paging } from './paging.ts'
import { preferences } from './preferences.ts'
import { prompt } from './prompt.ts'
import { resources } from './resources.ts'
import { router } from './router.ts'
import { shapes } from './shapes.ts'
import { state } from './state.ts'
import { styledString } from './styled-string.ts'
import { text } from './text.ts'
import { window } from './window.ts'

/** Every part of the system's API that arkshot has. The rest loads, and warns when it is called. */
export const kits: readonly Kit[] = [
  animation,
  basics,
  abilities,
  router,
  navigation,
  window,
  state,
  resources,
  image,
  text,
  font,
  controllers,
  prompt,
  dialogs,
  paging,
  gestures,
  matrices,
  shapes,
  linearGradient,
  styledString,
  drawing,
  canvas,
  display,
  emitter,
  encodings,
  hilog,
  i18n,
  measure,
  modifiers,
  nodes,
  inspector,
  testKit,
  preferences,
]
