import { LinearGradient } from '../components/indicators/ink.ts'
import type { Kit } from './define.ts'

export const linearGradient: Kit = { globals: { LinearGradient: () => LinearGradient } }
