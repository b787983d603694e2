import { animation } from './animation.ts'
import { basics } from './basics.ts'
import { canvas } from './canvas/kit.ts'
import { controllers } from './controllers.ts'
import type { Kit } from './define.ts'
import { drawing } from './drawing/kit.ts'
import { font } from './font.ts'
import { gestures } from './gestures.ts'
import { image } from './image.ts'
import { prompt } from './prompt.ts'
import { resources } from './resources.ts'
import { state } from './state.ts'
import { styledString } from './styled-string.ts'
import { text } from './text.ts'

/** Every part of the system's API that arkshot has. The rest loads, and warns when it is called. */
export const kits: readonly Kit[] = [
  animation,
  basics,
  state,
  resources,
  image,
  text,
  font,
  controllers,
  prompt,
  gestures,
  styledString,
  drawing,
  canvas,
]
