/** The public API. Whatever is exported here is kept in every later release. */
export { type Bitmap, type Diagnostic, PageError, type SourceLocation, UsageError } from './core/index.ts'
export {
  type CaptureOptions,
  type ConsoleMessage,
  type FramesOptions,
  openForProgram as open,
  type Page,
  type RecordedFrame,
  type RecordOptions,
  type SceneOptions,
  type Target,
  type TreeNode,
} from './engine/index.ts'
export * from './engine/scene/index.ts'
export { type Config, defineConfig, type Scenario } from './goldens/run/config.ts'
