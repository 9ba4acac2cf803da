import bidiModule, { type Bidi } from 'bidi-js'
import type { Font } from 'fontkit'
import type { Fonts } from './fonts.ts'
import { graphemesOf } from './text.ts'

/** One line as outlines, measured in ems. It starts at the origin, and its y axis points up. */
export interface ShapedLine {
  width: number
  svg: string
}

/** A word, or a part of one, in one font and one direction. */
type Run = { text: string; font: Font; level: number; order: number }

// Its types describe an ES module, but Node loads it as CommonJS.
const bidi = (bidiModule as unknown as () => Bidi)()

export const isRightToLeft = (text: string): boolean => bidi.getEmbeddingLevels(text).paragraphs[0]?.level === 1

/** The font joins and kerns the letters, and the Unicode bidirectional algorithm orders the words. */
export function shape(text: string, fonts: Fonts, rightToLeft: boolean): ShapedLine {
  let width = 0
  let svg = ''
  for (const run of runsOf(text, fonts, rightToLeft).sort((a, b) => a.order - b.order)) {
    const { glyphs, positions } = run.font.layout(run.text, [], undefined, undefined, run.level % 2 ? 'rtl' : 'ltr')
    const scale = 1 / run.font.unitsPerEm
    for (const [index, { xAdvance, xOffset, yOffset }] of positions.entries()) {
      const place = `translate(${width + xOffset * scale} ${yOffset * scale}) scale(${scale})`
      svg += `<path transform="${place}" d="${glyphs[index]?.path.toSVG()}"/>`
      width += xAdvance * scale
    }
  }
  return { width, svg }
}

function runsOf(text: string, fonts: Fonts, rightToLeft: boolean): Run[] {
  const embedding = bidi.getEmbeddingLevels(text, rightToLeft ? 'rtl' : 'ltr')
  const visualOrder = bidi.getReorderedIndices(text, embedding)
  const runs: Run[] = []
  let at = 0
  for (const grapheme of graphemesOf(text)) {
    const [font, level, last] = [fonts.fontFor(grapheme), embedding.levels[at] ?? 0, runs.at(-1)]
    const shown = (level % 2 === 1 && bidi.getMirroredCharacter(grapheme)) || grapheme
    // A run is shaped by the rules of one script, so each word gets its own.
    if (last && last.font === font && last.level === level && !last.text.endsWith(' ')) last.text += shown
    else if (font) runs.push({ text: shown, font, level, order: visualOrder.indexOf(at) })
    at += grapheme.length
  }
  return runs
}
