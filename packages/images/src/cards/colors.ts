import type { CardsConfig } from '../config.ts'
import type { Card } from './card.ts'

export const HEX_COLOR = /^#([\da-f]{3}){1,2}$/i

// The accent of the default theme.
const USUAL_BACKGROUND = '#5339cc'
// Above this luminance, black has more contrast than white.
const LIGHT = 0.18

/** `accent` is the config's, which another extension may have given a meaning of its own. */
export function colorsOf(
  config: CardsConfig,
  accent: { light?: unknown } | undefined,
): Pick<Card, 'background' | 'color'> {
  const light = accent?.light
  const background =
    config.background ?? (typeof light === 'string' && HEX_COLOR.test(light) ? light : USUAL_BACKGROUND)
  return { background, color: config.color ?? (luminanceOf(background) > LIGHT ? '#000000' : '#ffffff') }
}

function luminanceOf(hex: string): number {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex
  const channel = (at: number): number => (Number.parseInt(digits.slice(at, at + 2), 16) / 255) ** 2.2
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5)
}
