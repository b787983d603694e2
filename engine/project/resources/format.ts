const PLACEHOLDER = /%(?:([1-9]\d*)\$)?(?:\.(\d{1,2}))?([dsf])|%%/g

/**
 * Fills in `%s`, `%d` and `%f`, in order or by position as in `%2$s`. A placeholder with no argument stays as it is,
 * and so does all of a string that is given none.
 */
export function formatString(template: string, args: readonly unknown[]): string {
  if (args.length === 0) return template
  let next = 0
  return template.replace(PLACEHOLDER, (whole, position?: string, digits?: string, kind?: string) => {
    if (!kind) return '%'
    const value = args[position ? Number(position) - 1 : next++]
    if (value === undefined) return whole
    if (kind === 's' || typeof value !== 'number') return String(value)
    // Six decimals, as C prints a float.
    return kind === 'd' ? String(Math.trunc(value)) : value.toFixed(Number(digits ?? 6))
  })
}
