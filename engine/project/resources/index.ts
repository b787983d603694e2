/** What `$r`, `$rawfile` and the paths in a page stand for. */
export { ResourceError } from './error.ts'
export { namesIn } from './folders.ts'
export type { Reference, ResourceType } from './references.ts'
export { type Resources, resourcesOf } from './resources.ts'
