type Rgb = readonly number[]

// WCAG asks for 4.5. The rest is used up by the tint of a marked line.
const LEAST_CONTRAST = 5.75
const STEPS = 50

/** A theme's colour, darkened or lightened just enough to be read on a background. Both are in hex. */
export function readableOn(background: string, color: string): string {
  const back = parse(background, [255, 255, 255])
  const start = parse(color, back)
  const [black, white] = [
    [0, 0, 0],
    [255, 255, 255],
  ] as const
  const extreme = contrast(black, back) > contrast(white, back) ? black : white
  let result = start
  for (let step = 1; step <= STEPS && contrast(result, back) < LEAST_CONTRAST; step++) {
    result = mix(start, extreme, step / STEPS)
  }
  return `#${result.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}

/** A translucent colour is laid over `below`. */
function parse(hex: string, below: Rgb): Rgb {
  const digits = hex.length <= 5 ? hex.slice(1).replace(/./g, '$&$&') : hex.slice(1)
  const [red = 0, green = 0, blue = 0, alpha = 255] = Buffer.from(digits, 'hex')
  return mix(below, [red, green, blue], alpha / 255)
}

const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((channel, index) => Math.round(channel + ((to[index] ?? 0) - channel) * share))

function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

function luminance(color: Rgb): number {
  const linear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
  const [red = 0, green = 0, blue = 0] = color.map((channel) => linear(channel / 255))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}
