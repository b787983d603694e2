export type { Frame, FrameSink, SinkOptions } from './sink.ts'
