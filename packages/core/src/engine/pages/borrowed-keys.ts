import { readDate } from '../collection/read-date.ts'
import { findKernel } from '../context.ts'
import { headline } from '../diagnostics/hyde-error.ts'
import type { FrontMatter } from '../sources/matter/front-matter.ts'
import type { MatterFields } from '../sources/matter/matter-fields.ts'
import { PageDate } from '../sources/matter/page-date.ts'

// Sites also use these keys for ends of their own, as in `published: 2024-03-01` or `lang: python`. So a value that
// Hyde cannot use is no error, and stays in the front matter for views.

function keyIn(matter: FrontMatter, name: string): string {
  return name in matter ? name : (Object.keys(matter).find((key) => key.toLowerCase() === name) ?? name)
}

/** Jekyll's way to mark a draft. */
export function isUnpublished(matter: FrontMatter): boolean {
  const value = matter[keyIn(matter, 'published')]
  return typeof value !== 'object' && /^(false|no|off|0)$/i.test(String(value).trim())
}

export function readDateModified(matter: FrontMatter, fields: MatterFields): PageDate | undefined {
  const key = keyIn(matter, 'updated')
  const value = matter[key]
  if (value instanceof PageDate) return value
  const text = value instanceof Date ? value.toJSON() : value
  if (typeof text !== 'string') return undefined
  const date = readDate(text)
  if (typeof date === 'object') return new PageDate(date)
  const message = `"${key}" is ${date} as a date, so it is not used. Write it like 2024-03-01.`
  if (/\d/.test(text)) findKernel()?.notice(headline({ ...fields.locate(key), message }))
  return undefined
}

/** The tag in `lang`, if it names a language that Node knows. */
export function readLanguage(matter: FrontMatter): string | undefined {
  const value = matter[keyIn(matter, 'lang')]
  const tag = typeof value === 'string' ? value.trim().replaceAll('_', '-') : ''
  try {
    return /^[a-z]{2,3}(-|$)/i.test(tag) && new Intl.Locale(tag).maximize().script ? tag : undefined
  } catch {
    return undefined
  }
}
