/** What `$r`, `$rawfile` and the paths in a page stand for. */

export { namesIn } from '../resolve.ts'
export { ResourceError } from './error.ts'
export type { Reference, ResourceType } from './references.ts'
export { resourcesOf } from './resources.ts'
