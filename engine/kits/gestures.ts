import * as api from '../input/gestures/api.ts'
import type { Kit } from './define.ts'

export const gestures: Kit = {
  globals: {
    TapGesture: () => api.TapGesture,
    LongPressGesture: () => api.LongPressGesture,
    PanGesture: () => api.PanGesture,
    PanGestureOptions: () => api.PanGestureOptions,
    SwipeGesture: () => api.SwipeGesture,
    PinchGesture: () => api.TwoFingerGesture,
    RotationGesture: () => api.TwoFingerGesture,
    GestureGroup: () => api.GestureGroup,
  },
}
