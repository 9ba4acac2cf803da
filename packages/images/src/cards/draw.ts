import { loadSharp } from '../sharp.ts'
import type { Card } from './card.ts'
import type { Fonts } from './fonts.ts'
import { isRightToLeft, shape } from './shape.ts'
import { clamp, type Fits, wrap } from './wrap.ts'

const [WIDTH, HEIGHT, MARGIN] = [1200, 630, 80]
const TITLE = { top: 72, height: 400, sizes: [92, 80, 68, 58, 50], leading: 1.2 }
const NAME = { baseline: 556, size: 36 }
const RULE = { top: 490, width: 72, height: 6 }
// Where a line's baseline lies below its middle, in ems.
const BASELINE = 0.36

/** The text becomes outlines, so no user's text is ever part of the SVG, and the renderer needs no font. */
export async function draw(card: Card, fonts: Fonts): Promise<Uint8Array> {
  const rightToLeft = isRightToLeft(card.title)
  const left = (width: number): number => (rightToLeft ? WIDTH - MARGIN - width : MARGIN)
  const fitsAt =
    (size: number): Fits =>
    (line) =>
      shape(line, fonts, rightToLeft).width * size <= WIDTH - 2 * MARGIN
  const print = (line: string, size: number, baseline: number, isReversed: boolean): string => {
    const { width, svg } = shape(line, fonts, isReversed)
    return `<g transform="translate(${left(width * size)} ${baseline}) scale(${size} ${-size})">${svg}</g>`
  }

  const { size, lines } = fitTitle(card.title, fitsAt)
  const step = size * TITLE.leading
  const first = TITLE.top + (TITLE.height - (lines.length - 1) * step) / 2 + size * BASELINE
  const [name = ''] = clamp(wrap(card.siteName, fitsAt(NAME.size), 1), fitsAt(NAME.size), 1)
  const corner = rightToLeft ? 60 : WIDTH - 60
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" fill="${card.color}">`,
    `<rect width="100%" height="100%" fill="${card.background}"/>`,
    ...[420, 280, 140].map((radius) => `<circle cx="${corner}" cy="${HEIGHT - 20}" r="${radius}" opacity=".05"/>`),
    ...lines.map((line, index) => print(line, size, first + index * step, rightToLeft)),
    `<rect x="${left(RULE.width)}" y="${RULE.top}" width="${RULE.width}" height="${RULE.height}" opacity=".5"/>`,
    print(name, NAME.size, NAME.baseline, isRightToLeft(name)),
    '</svg>',
  ]
  const sharp = await loadSharp()
  return sharp(Buffer.from(svg.join('')))
    .removeAlpha()
    .png()
    .toBuffer()
}

/** The largest size at which the title fits. At the smallest, it is cut short. */
function fitTitle(title: string, fitsAt: (size: number) => Fits): { size: number; lines: string[] } {
  let fitted = { size: 0, lines: [title] }
  for (const size of TITLE.sizes) {
    const most = Math.floor(TITLE.height / (size * TITLE.leading))
    const lines = wrap(title, fitsAt(size), most)
    fitted = { size, lines: clamp(lines, fitsAt(size), most) }
    const breaksWord = lines.some((line, index) => index > 0 && isInWord(title, lines[index - 1] ?? '', line))
    if (lines.length <= most && !breaksWord) break
  }
  return fitted
}

/** Whether two lines part a word of a script that has spaces. */
const isInWord = (title: string, before: string, after: string): boolean =>
  /\p{Cased}$/u.test(before) && /^\p{Cased}/u.test(after) && title.includes(before + after)
