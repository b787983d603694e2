/** The state decorators of `@ComponentV2`. */
import type { Field, Kind } from './fields.ts'
import { following, readOnly } from './fields-v1.ts'
import { tracedCell } from './traced.ts'

/** `@Provider` and `@Provide` do not see each other. */
const sharedName = ({ args: [alias], name }: Field): string => `V2 ${alias || name}`

export const V2_KINDS: Readonly<Record<string, Kind>> = {
  Local: (field) => tracedCell(field.own()),

  Param(field, host) {
    if ('Once' in field.decorators) return tracedCell(field.first())
    const message = `@Param '${field.name}' cannot be assigned. Add @Once, or ask the parent through an @Event.`
    return readOnly(following({ ...field, kept: undefined }, host, tracedCell), message)
  },

  Provider(field, host) {
    const cell = tracedCell(field.own())
    host.provide(sharedName(field), cell)
    return cell
  },

  Consumer: (field, host) => host.consume(sharedName(field)) ?? tracedCell(field.own()),
}
