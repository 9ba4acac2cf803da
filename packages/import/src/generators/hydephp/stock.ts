import { createHash } from 'node:crypto'
import { DEFAULT_PAGES, OTHERS, POST_FEEDS } from './stock-hashes.ts'

/** Comments, white space and the kind of quotes do not count, since formatters change them. */
function fingerprint(text: string): string {
  const plain = text
    .replace(/\{\{--.*?--\}\}|\/\*.*?\*\//gs, '')
    .replace(/\s+/g, '')
    .replaceAll('"', "'")
  return createHash('sha256').update(plain).digest('hex').slice(0, 8)
}

/** Whether a file is as some release of HydePHP has it. */
export const isStock = (text: string): boolean =>
  [OTHERS, DEFAULT_PAGES, POST_FEEDS].some((all) => all.includes(fingerprint(text)))

/** The welcome page, the blank home page or the 404 page. */
export const isDefaultPage = (text: string): boolean => DEFAULT_PAGES.includes(fingerprint(text))

export const isPostFeed = (text: string): boolean => POST_FEEDS.includes(fingerprint(text))
