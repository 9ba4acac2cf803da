import { escapeHtml, unescapeAttribute } from './escape.ts'

// A comment, or a start tag with the text of a script or the like after it. A full parser would cost far more.
const TAG =
  /<!--[\s\S]*?-->|<(?:(script|style|textarea)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?>[\s\S]*?<\/\1|[a-z][^\s/<>]*(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)>)/gi
const ATTRIBUTE = /([^\s"'=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g
const LOCAL_LINK = /=(?<=(?:href|src|poster)\s*=)(?!\s*["']?(?:https?:|#))|=(?<=srcset\s*=)/iy
const ID = /=(?<=\sid=)["']?([^\s"'>]+)/y

/** Calls `change` for each attribute with a value. Tags where it changes nothing stay byte for byte. */
function mapAttributes(html: string, wanted: RegExp, change: (name: string, value: string) => string): string {
  return html.replace(TAG, (tag: string, _name, ofScript?: string, ofOther?: string) => {
    const attributes = ofScript ?? ofOther
    if (attributes === undefined || !wanted.test(attributes)) return tag
    const changed = attributes.replace(ATTRIBUTE, (whole, name: string, double, single, bare) => {
      const value = unescapeAttribute(double ?? single ?? bare)
      const next = change(name.toLowerCase(), value)
      return next === value ? whole : `${name}="${escapeHtml(next)}"`
    })
    return changed === attributes ? tag : tag.replace(attributes, () => changed)
  })
}

/** Passes every link of an HTML fragment through `resolve`. */
export function mapLinks(html: string, resolve: (link: string) => string, alsoFragments: boolean): string {
  if (!alsoFragments && valuesAfter(html, LOCAL_LINK).length === 0) return html
  return mapAttributes(html, /href|src|poster/i, (name, value) => {
    if (name === 'srcset') return mapSourceSet(value, resolve)
    return name === 'href' || name === 'src' || name === 'poster' ? resolve(value) : value
  })
}

export function mapSourceSet(value: string, resolve: (link: string) => string): string {
  return value.replace(
    /([^\s,]\S*?)(,*(?:\s|$)(?<=,\s?)|\s[^,]*|$)/g,
    (_, link: string, rest: string) => resolve(link) + rest,
  )
}

/** Every `id` in a piece of HTML, repeats too. */
export function idsIn(html: string): string[] {
  const ids: string[] = []
  mapAttributes(html, /\bid\s*=/i, (name, value) => {
    if (name === 'id') ids.push(value)
    return value
  })
  return ids
}

/** A quick look for an `id` that may stand twice. It can mistake text for a tag, so `idsIn` has the last word. */
export function mayRepeatAnId(html: string): boolean {
  const seen = new Set<string>()
  for (const value of valuesAfter(html, ID)) {
    if (seen.has(value)) return true
    seen.add(value)
  }
  return false
}

/** What `pattern` captures at each `=`. Looking for that one sign first is far faster than a search by the pattern. */
function valuesAfter(html: string, pattern: RegExp): string[] {
  const values: string[] = []
  for (let at = html.indexOf('='); at !== -1; at = html.indexOf('=', at + 1)) {
    pattern.lastIndex = at
    const match = pattern.exec(html)
    if (match) values.push(match[1] ?? '')
  }
  return values
}
