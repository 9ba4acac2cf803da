import { Scanner } from '@tailwindcss/oxide'
import type { Text } from './texts.ts'

// Tailwind sees no class in Markdown's {.flex} or in HTML's class=flex.
const ATTRIBUTES = /\{:? *(?:[.#]|[\w:-]+=)[^{}\n]{1,1000}\}|class=[^\s"'>]+/g

/** The words that look like classes to Tailwind. */
export async function scan(texts: readonly Text[]): Promise<string[]> {
  const decode = texts.some(({ content }) => content.includes('&'))
    ? (await import('entities/decode')).decodeHTMLStrict
    : String
  const contents = texts.map(({ content, extension }) => {
    const decoded = content.includes('&') ? decode(content) : content
    // Most prose has neither, and these two searches are much faster than the pattern.
    if (!decoded.includes('{') && !decoded.includes('class=')) return { content: decoded, extension }
    const attributes = decoded.match(ATTRIBUTES)?.join('\n') ?? ''
    const classes = attributes.replace(/\\(?=\W)/g, '').replace(/\{:?|\}|class=|#|\.(?!\d)/g, ' ')
    return { content: classes ? `${decoded}\n${classes}` : decoded, extension }
  })
  return new Scanner({}).scanFiles(contents)
}
