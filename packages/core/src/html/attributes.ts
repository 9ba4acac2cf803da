import { escapeHtml, unescapeAttribute } from './escape.ts'

// A comment, or a start tag with the text of a script or the like after it. A full parser would cost far more.
const TAG =
  /<!--[\s\S]*?-->|<(?:(script|style|textarea)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?>[\s\S]*?<\/\1|[a-z][^\s/<>]*(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)>)/gi
const ATTRIBUTE = /([^\s"'=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g
const HAS_LOCAL_LINK = /=(?<=(?:href|src|poster)\s*=)(?!\s*["']?(?:https?:|#))|=(?<=srcset\s*=)/i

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
  if (!alsoFragments && !HAS_LOCAL_LINK.test(html)) return html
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
  const found = html.match(/\sid=["']?[^\s"'>]+/g) ?? []
  return new Set(found.map((id) => id.slice(4).replace(/^["']/, ''))).size < found.length
}
