export { openSink } from './open-sink.ts'
export type { Frame, FrameSink, SinkOptions } from './sink.ts'
