import { posix } from 'node:path'
import { type Body, rangeOf } from '../../text/body.ts'
import { type Entry, isMarkdown, translationsOf } from './content-folder.ts'
import { decoded, joinRoute, resolveRoute, withTrailingSlash } from './routes.ts'
import { SITE_ALIAS, type Site } from './site.ts'

export function pathBetween({ source }: Site, from: string, to: string): string {
  return posix.relative(posix.dirname(`/${source.fromLimit(from)}`), `/${source.fromLimit(to)}`)
}

/** A link without what only Docusaurus understands. */
export function plainLink(site: Site, file: string, link: string): string {
  if (!link.startsWith(SITE_ALIAS)) return link.replace(/^pathname:\/\//, '')
  const path = site.source.normalize(link.slice(SITE_ALIAS.length))
  const folder = site.staticFolders.find((each) => path.startsWith(`${each}/`))
  return folder === undefined ? pathBetween(site, file, path) : path.slice(folder.length)
}

function rewriteLinks(body: Body, rewrite: (link: string, isImage: boolean) => string): void {
  if (!/\][(:]\s*<?(?!https?:|#)/.test(body.text)) return
  const edits = body.nodes('link', 'image', 'definition').flatMap((node) => {
    const link = rewrite(node.url, node.type === 'image')
    const typed = body.slice(rangeOf(node))
    const at = typed.indexOf(node.url, node.type === 'definition' ? typed.indexOf(']:') : typed.lastIndexOf(']('))
    if (link === node.url || at === -1) return []
    const start = rangeOf(node).start + at
    const text = link.replace(/[ ()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
    return [{ start, end: start + node.url.length, text }]
  })
  body.edit(edits)
}

/** Rewrites the links that Docusaurus reads in a way of its own. */
export class Links {
  readonly #site: Site
  readonly #byRoute = new Map<string, Entry>()

  constructor(site: Site, entries: Entry[]) {
    this.#site = site
    for (const entry of entries) this.#byRoute.set(entry.locale.tag + joinRoute(entry.route, '.'), entry)
  }

  rewriteIn(body: Body, entry: Entry | undefined): void {
    rewriteLinks(body, (link, isImage) => this.resolve(body.file, link, isImage ? undefined : entry))
  }

  /** Keeps the links to files right in a text that goes into another file. */
  move(body: Body, file: string): void {
    rewriteLinks(body, (link) => {
      const [path = '', rest = ''] = link.split(/(?=[?#])/)
      const target = posix.join(posix.dirname(body.file), decoded(path))
      return this.#site.source.isFile(target) ? pathBetween(this.#site, file, target) + rest : link
    })
  }

  resolve(file: string, link: string, entry: Entry | undefined): string {
    const site = this.#site
    const [, typed = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(link) ?? []
    if (/^(@site\/|pathname:)/.test(link)) return plainLink(site, file, typed) + rest
    const path = decoded(typed)
    const beside = posix.join(posix.dirname(file), path)
    if (!entry || path === '' || /^([a-z][\w+.-]*:|\/\/)/i.test(path) || site.source.isFile(beside)) return link
    const target = isMarkdown(path) ? this.#fileNamed(path, entry) : this.#pageAt(path, entry)
    if (target === undefined) return link
    const isFoundAsTyped = !isMarkdown(path) && target.replace(/\.mdx?$/, '') === site.source.normalize(beside)
    return isFoundAsTyped ? link : pathBetween(site, file, target) + rest
  }

  /** A file is looked for among the translations and the originals, from the page's folder and from the top. */
  #fileNamed(path: string, { folder, locale, path: from }: Entry): string | undefined {
    const paths = [...(path.startsWith('/') ? [] : [posix.join(posix.dirname(from), path)]), path]
    const roots = [translationsOf(folder, locale), folder.path]
    const found = this.#site.source.firstFile(paths.flatMap((each) => roots.map((root) => posix.join(root, each))))
    return found && this.#site.source.normalize(found)
  }

  /** A relative link starts at the route, which lacks the final slash that the page's address may have. */
  #pageAt(path: string, { route, locale }: Entry): string | undefined {
    if (path.startsWith('/')) return undefined
    const target = resolveRoute(withTrailingSlash(this.#site, route), path.replace(/\.html$/, ''))
    const [own, original] = [locale, this.#site.locales[0]].map(({ tag }) =>
      this.#byRoute.get(tag + joinRoute(target, '.')),
    )
    return (own ?? original)?.page.source
  }
}
