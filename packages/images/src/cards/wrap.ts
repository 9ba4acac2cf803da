import { LineBreaker } from 'linebreak'
import { graphemesOf } from './text.ts'

export type Fits = (line: string) => boolean

/** Breaks where Unicode allows it. A word that is longer than a line is broken anywhere. It stops past `most` lines. */
export function wrap(text: string, fits: Fits, most: number): string[] {
  const lines = ['']
  for (const { substring: word } of new LineBreaker(text)) {
    for (const piece of fits(word.trimEnd()) ? [word] : graphemesOf(word)) {
      const longer = lines.at(-1) + piece
      if (fits(longer.trimEnd())) lines[lines.length - 1] = longer
      else lines.push(piece)
    }
    if (lines.length > most) break
  }
  return lines.map((line) => line.trim())
}

/** At most `most` lines. If there are more, the last ends in an ellipsis. */
export function clamp(lines: readonly string[], fits: Fits, most: number): string[] {
  if (lines.length <= most) return [...lines]
  const last = graphemesOf(lines[most - 1] ?? '')
  const ended = (): string => `${last.join('').trimEnd()}…`
  while (last.length > 0 && !fits(ended())) last.pop()
  return [...lines.slice(0, most - 1), ended()]
}
