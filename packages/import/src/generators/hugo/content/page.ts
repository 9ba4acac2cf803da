import type { Data } from '../../../source/data.ts'
import type { Matter } from '../../../source/matter.ts'
import type { Body } from '../../../text/body.ts'
import type { Language } from '../site/languages.ts'

export type Kind = 'home' | 'section' | 'taxonomy' | 'term' | 'page'

/** A date with the day and time that were typed, in the UTC fields of `clock`. */
export interface HugoDate {
  text: string
  clock: Date
  time: number
}

/** A page as Hugo sees it. */
export interface HugoPage {
  kind: Kind
  language: Language
  /** For a list that has no file, the file that would give it a text. */
  source: string
  hasFile: boolean
  hasLanguageSuffix: boolean
  /** From the content folder, without language, ending and `index`: `posts/My Trip`. */
  path: string
  /** Whether its file is an `index` or an `_index`. */
  isBundle: boolean
  format: 'markdown' | 'html' | 'other'
  matter: Matter
  body: Body
  /** Its front matter in lower case, with `params` and what cascades to it. */
  params: Data
  /** The nearest list above it. */
  parent?: HugoPage
  /** For a term, the pages that have it. */
  children: HugoPage[]
  date?: HugoDate
  slug?: string
  /** A `headless` page is there only for other pages to use. */
  status: 'published' | 'draft' | 'future' | 'expired' | 'headless'
  address: string
}

/** A file among the content that is no page. */
export interface Resource {
  source: string
  owner: HugoPage
  /** From its owner's folder. */
  path: string
  isText: boolean
}

/** The spelling by which Hugo tells paths apart. */
export const pathKey = (path: string): string => path.normalize('NFC').toLowerCase().replaceAll(' ', '-')

export const sectionOf = ({ kind, path }: HugoPage): string =>
  kind === 'page' && !path.includes('/') ? '' : (path.split('/')[0] ?? '')

export const nameOf = ({ path }: HugoPage): string => path.slice(path.lastIndexOf('/') + 1)

export const isPublished = ({ status }: HugoPage): boolean => status === 'published'

export const hasText = ({ body }: HugoPage): boolean => body.text.replace(/<!--[\s\S]*?-->/g, '').trim() !== ''

/** The published pages anywhere below a list, less the lists. */
export const pagesBelow = ({ children }: HugoPage): HugoPage[] =>
  children.flatMap((child) =>
    child.kind === 'page' ? (isPublished(child) ? [child] : []) : child.kind === 'section' ? pagesBelow(child) : [],
  )

/** Hugo's usual order: by weight, then the newest first, then by title. */
export function comparePages(a: HugoPage, b: HugoPage): number {
  const weight = (page: HugoPage): number => Number(page.params.weight) || Number.MAX_SAFE_INTEGER
  const title = ({ params, path }: HugoPage): string => String(params.linktitle ?? params.title ?? path)
  return weight(a) - weight(b) || (b.date?.time ?? 0) - (a.date?.time ?? 0) || title(a).localeCompare(title(b), 'en')
}
