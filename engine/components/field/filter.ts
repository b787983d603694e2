/** Which characters a field takes. */

/** What the members of `InputType`, `TextAreaType` and `SearchType` come to. */
export type InputKind = 'text' | 'number' | 'decimal' | 'phone' | 'email' | 'password' | 'pin'

export const INPUT_KINDS: Readonly<Record<string, InputKind>> = {
  Number: 'number',
  NUMBER: 'number',
  NUMBER_DECIMAL: 'decimal',
  PhoneNumber: 'phone',
  PHONE_NUMBER: 'phone',
  Email: 'email',
  EMAIL: 'email',
  Password: 'password',
  NEW_PASSWORD: 'password',
  SCREEN_LOCK_PASSWORD: 'password',
  NUMBER_PASSWORD: 'pin',
}

interface Rule {
  readonly allowed: RegExp
  /** A character that the whole text may hold only one of. */
  readonly single?: string
}

const RULES: Readonly<Record<Exclude<InputKind, 'text'>, Rule>> = {
  number: { allowed: /\d/ },
  pin: { allowed: /\d/ },
  decimal: { allowed: /[\d.]/, single: '.' },
  phone: { allowed: /[\d +\-*#()]/ },
  email: { allowed: /[\w.!#$%&'*+/=?^`{|}~@"-]/, single: '@' },
  password: { allowed: /[ -~]/ },
}

interface Filtered {
  readonly kept: string
  readonly refused: string
}

/** Splits `text`, which is about to join `rest`. The page's own `pattern` takes the place of the kind's rule. */
export function filtered(text: string, rest: string, kind: InputKind, pattern: string | undefined): Filtered {
  if (pattern) {
    const matches = new RegExp(pattern, 'g')
    return { kept: (text.match(matches) ?? []).join(''), refused: text.replace(matches, '') }
  }
  if (kind === 'text') return { kept: text, refused: '' }
  const { allowed, single } = RULES[kind]
  let [kept, refused] = ['', '']
  for (const character of text) {
    const repeated = character === single && (rest + kept).includes(character)
    if (allowed.test(character) && !repeated) kept += character
    else refused += character
  }
  return { kept, refused }
}

export function isPattern(source: string): boolean {
  try {
    new RegExp(source)
    return true
  } catch {
    return false
  }
}
