/** UTS 51: whether a character is drawn as text or as a picture. */

const AS_EMOJI = /^\p{Emoji}(\ufe0f|\u20e3|\p{Emoji_Modifier}|\u200d\p{Emoji})/u
/** A picture that is text by default, with neither a selector nor a skin tone after it. */
const UNQUALIFIED =
  /(?!\p{Emoji_Presentation})\p{Extended_Pictographic}(?![\ufe0e\ufe0f]|\p{Emoji_Modifier})|[#*\d](?=\u20e3)/gu

/** What a grapheme asks for. Undefined leaves it to the order of the fonts. */
export function presentationOf(grapheme: string): 'text' | 'emoji' | undefined {
  if (grapheme.includes('\ufe0e')) return 'text'
  return AS_EMOJI.test(grapheme) ? 'emoji' : undefined
}

/** The grapheme with every U+FE0F that it may leave out. Emoji fonts know a sequence only in this spelling. */
export function fullyQualified(grapheme: string): string {
  return AS_EMOJI.test(grapheme) ? grapheme.replace(UNQUALIFIED, '$&\ufe0f') : grapheme
}
