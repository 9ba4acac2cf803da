import { asData, asText } from '../../source/data.ts'
import { isOn } from './config.ts'

export type Slugify = (text: string) => string

/** The function that a config names, from Python-Markdown or from PyMdown Extensions. `fallback` is a name too. */
export function slugifier(option: unknown, separator: unknown, fallback: string): Slugify {
  const name = asText(asData(option).python) ?? fallback
  const joint = asText(separator) ?? '-'
  if (!name.startsWith('pymdownx.')) {
    const keepsUnicode = name.endsWith('_unicode')
    return (text) =>
      (keepsUnicode ? text : text.normalize('NFKD').replace(/\P{ASCII}/gu, ''))
        .replace(/[^\p{L}\p{N}_\s-]/gu, '')
        .trim()
        .toLowerCase()
        .replace(joint === '-' ? /[\s-]+/g : /\s+/g, joint)
  }
  const options = asData(asData(option).kwds)
  const letterCase = name.endsWith('.slugify') ? options.case : name.includes('cased') ? 'none' : 'lower'
  const isEncoded = isOn(options.percent_encode) || /_encoded?$|gfm$/.test(name)
  const form = /^NFK?[CD]$/.test(String(options.normalize)) ? String(options.normalize) : 'NFC'
  return (text) => {
    const plain = text
      .normalize(form)
      .replace(/<[^<>]*>/g, '')
      .trim()
    const lowered = letterCase === 'lower-ascii' ? /[A-Z]+/g : /^(lower|fold)$/.test(String(letterCase)) && /.+/gs
    const cased = lowered ? plain.replace(lowered, (letters) => letters.toLowerCase()) : plain
    const slug = cased.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', joint)
    return isEncoded ? encodeURIComponent(slug) : slug
  }
}

export const headingSlugifier = (toc: Record<string, unknown> = {}): Slugify =>
  slugifier(toc.slugify, toc.separator, 'markdown.extensions.toc.slugify')
