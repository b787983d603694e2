export { imageAttributes, imageSource, type ParsedSource } from './attributes.ts'
export { shownPicture } from './shown-picture.ts'
