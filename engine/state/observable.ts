/**
 * The base of those of our classes whose changes a device sees through `@State`, such as a matrix. Like a page's own
 * classes it does not descend from this realm's `Object`, so its instances are observed. They keep their state in
 * public fields, and change it by assignment.
 */
export class Observable {}

const { __proto__: _, ...members } = Object.getOwnPropertyDescriptors(Object.prototype) as PropertyDescriptorMap
Object.setPrototypeOf(Observable.prototype, Object.create(null, members))
