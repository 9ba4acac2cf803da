import { Parser } from 'htmlparser2'
import { asText } from '../../source/data.ts'

/** VitePress prints labels and the texts of a home page as HTML. Hyde shows them as they are typed. */
export function plainText(value: unknown): string | undefined {
  const html = asText(value)
  if (html === undefined || !/[<&]/.test(html)) return html
  let text = ''
  let isHidden = false
  new Parser({
    onopentag(name) {
      isHidden = name === 'style' || name === 'script' || name === 'title'
      if (/^(br|p|div|li)$/.test(name)) text += ' '
    },
    onclosetag: () => (isHidden = false),
    ontext: (part) => (text += isHidden ? '' : part),
  }).end(html)
  return text.replace(/\s+/g, ' ').trim() || undefined
}
