type Child = Node | string | false | undefined

/** Strings become text nodes. Nothing in the viewer parses markup, so a name or a message cannot become any. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value)
  for (const child of children) if (child) made.append(child)
  return made
}

/** `key` also presses the button from the keyboard: see `listenForKeys`. */
export function button(label: string, press: () => void, key?: string, name = label): HTMLButtonElement {
  const made = element('button', { type: 'button', 'aria-label': name }, label)
  if (key) {
    made.dataset.key = key
    made.title = `${name} (${key})`
  }
  made.addEventListener('click', press)
  return made
}

export function notice(text: string): HTMLElement {
  return element('p', { class: 'notice' }, text)
}

/** A shell command, and a button that copies it. Where the clipboard is refused, the command is left selected. */
export function commandLine(command: string, key?: string): HTMLElement {
  const code = element('code', {}, command)
  const copy = button(
    'Copy',
    async () => {
      getSelection()?.selectAllChildren(code)
      try {
        await navigator.clipboard.writeText(command)
        copy.textContent = 'Copied'
      } catch {
        copy.textContent = 'Selected'
      }
    },
    key,
  )
  return element('div', { class: 'command' }, code, copy)
}
