import type { Destination, MenuEntry } from '../../../old-site.ts'
import { asData, asText, isData } from '../../../source/data.ts'
import { visibleText } from '../liquid/includes.ts'
import type { JekyllPage } from '../pages.ts'
import type { Config } from '../site/config.ts'
import { decoded } from '../site/permalinks.ts'

const keyOf = (url: string): string => url.replace(/(^|\/)index(\.html)?$|\.html$/, '').replace(/^\/+|\/+$/g, '')

/** Reads menus from data. Jekyll leaves their shape to the theme, but themes choose among a few names for the keys. */
export class LinkLists {
  readonly #config: Config
  readonly #byUrl: Map<string, JekyllPage>

  constructor(config: Config, pages: JekyllPage[]) {
    this.#config = config
    this.#byUrl = new Map(pages.filter(({ isDraft }) => !isDraft).map((page) => [keyOf(page.entry.url), page]))
  }

  destination(typed: string): Destination {
    const { origin, base } = this.#config
    const path = origin && typed.startsWith(`${origin}${base}/`) ? typed.slice(origin.length) : typed
    if (/^([a-z]+:|\/\/)/i.test(path)) return { link: path }
    const inner = base && `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) : path
    const page = this.#byUrl.get(keyOf(decoded(path))) ?? this.#byUrl.get(keyOf(decoded(inner)))
    if (page) return { source: page.source }
    // Another site may share the host, as the projects on GitHub Pages do.
    return { link: path !== typed && keyOf(inner) !== '' ? typed : inner.replace(/^\/?/, '/') }
  }

  /** Takes a list of maps, or a map from labels to links. A bare name is looked for below `folder`. */
  entries(value: unknown, folder = ''): MenuEntry[] {
    if (isData(value))
      return this.entries(
        Object.entries(value).map(([title, target]) =>
          typeof target === 'string' ? { title, url: target } : { title, items: target },
        ),
      )
    return (Array.isArray(value) ? value : []).flatMap((item): MenuEntry[] => {
      if (typeof item === 'string') {
        const page = [`${folder}/${item}`, item, `${folder}/${item.replace(/^home$/, '')}`]
          .map((url) => this.#byUrl.get(keyOf(url)))
          .find(Boolean)
        return page ? [{ to: { source: page.source } }] : []
      }
      const fields = asData(item)
      const text = asText(fields.title ?? fields.name ?? fields.label ?? fields.text ?? fields.page ?? fields.section)
      const label = text && visibleText(text)
      const url = asText(
        fields.url ?? fields.link ?? fields.href ?? fields.path ?? fields.permalink ?? fields.external_url,
      )
      const to = url && url !== '#' ? this.destination(url) : undefined
      const items = this.entries(Object.values(fields).find(Array.isArray), folder)
      if (items.length > 0) return label ? [{ label, items, to }] : items
      if (to) return [{ label, to }]
      return text === undefined && Object.keys(fields).length === 1 ? this.entries(fields) : []
    })
  }
}

export const sourcesIn = (entries: MenuEntry[]): (string | undefined)[] =>
  entries.flatMap((entry) => [
    ...('to' in entry && entry.to ? ['source' in entry.to ? entry.to.source : undefined] : []),
    ...('items' in entry ? sourcesIn(entry.items) : []),
  ])
