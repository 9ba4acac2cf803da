import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { HydeError } from '@hyde/core'
import type { Font } from 'fontkit'
import { graphemesOf } from './text.ts'

const require = createRequire(import.meta.url)

const BUNDLED = '@expo-google-fonts/inter/700Bold/Inter_700Bold.ttf'
const BOLD = 700
// Latin, Greek, Cyrillic and punctuation that the bundled font is known to have, so that no font is opened to ask.
const SURELY_COVERED =
  /^[ -~\u00a0-\u0148\u014a-\u01c3\u01c5-\u024f\u0386-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u045f\u0490\u0491\u1ea0-\u1ef9\u2010-\u2027\u20ac\u2122\u2190-\u2199]*$/
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u

/** The fonts of the cards. No font of the machine is used, so a card is the same everywhere. */
export class Fonts {
  #fonts?: Font[]

  /** `own` has the absolute path of each of the site's fonts, by its path from the project root. */
  constructor(private readonly own: ReadonlyMap<string, string>) {}

  /** The first font that has a whole grapheme. */
  fontFor(grapheme: string): Font | undefined {
    this.#fonts ??= [...this.own, [BUNDLED, require.resolve(BUNDLED)] as const].map(([name, path]) => open(name, path))
    const visible = [...grapheme].filter((character) => !INVISIBLE.test(character))
    return this.#fonts.find((font) =>
      visible.every((character) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)),
    )
  }

  /** The graphemes that no font has. */
  missingFrom(text: string): string[] {
    return SURELY_COVERED.test(text)
      ? []
      : [...new Set(graphemesOf(text))].filter((grapheme) => !this.fontFor(grapheme))
  }
}

function open(file: string, path: string): Font {
  // A page's head is made synchronously, so the library cannot be awaited.
  const fontkit: typeof import('fontkit') = require('fontkit')
  try {
    const opened = fontkit.create(readFileSync(path))
    const font = 'fonts' in opened ? (opened.fonts[0] as Font) : opened
    // Tables are read on demand, so this is where a damaged file shows.
    font.layout('a')
    const weight = font.variationAxes.wght
    // Fontkit can vary only a font that is not compressed.
    return weight && font.type === 'TTF' ? font.getVariation({ wght: Math.min(BOLD, weight.max) }) : font
  } catch (cause) {
    const hint = 'Give images.cards.font a TTF, OTF, WOFF or WOFF2 file.'
    throw new HydeError('This font cannot be read.', { file, hint, cause })
  }
}
