import type { OldListing, Settings } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import type { Reading } from '../generator.ts'
import type { OldConfig } from './config.ts'
import { evaluate, PhpCall } from './php/evaluate.ts'
import type { SiteCode } from './php/site-code.ts'
import { childrenOf, type PhpNode } from './php/syntax.ts'
import { joined, type PageSource } from './sources.ts'

/** HydePHP has no listings but the page that a site publishes. `replaced` are its unedited pages. */
export function blogSettings(
  settings: Settings,
  sources: PageSource[],
  replaced: OldListing[],
  hasOwnFrame: boolean,
): Settings['blog'] {
  const feed = replaced.find(({ shows }) => shows === 'posts')?.address
  const index = settings.outputDirectories?.MarkdownPost ?? 'posts'
  if (!sources.some(({ kind }) => kind === 'post')) return undefined
  // They would be the only pages in Hyde's theme, and nothing would link to them.
  if (hasOwnFrame) return false
  if (feed !== undefined)
    return feed === `${index}.html` ? undefined : { addresses: { index: feed === 'index.html' ? '/' : `/${feed}` } }
  const isWanted =
    replaced.some(({ address }) => address === 'index.html') || sources.some(({ oldKey }) => oldKey === index)
  return isWanted ? undefined : { index: false }
}

/** The search pages, and with versions the page that leads to the default one. */
export function docsListings(sources: PageSource[], config: OldConfig, folder: string): OldListing[] {
  const docs = sources.filter(({ kind, isSkipped, pageClass }) => kind === 'docs' && !isSkipped && !pageClass.file)
  const homeOf = (version: string | undefined): OldListing['fallback'] => {
    const own = docs.filter((page) => page.version === version)
    const home = own.find(({ identifier }) => identifier === 'index') ?? own[0]
    return home && { source: home.source }
  }
  const versions = [...new Set(docs.map(({ version }) => version))]
  const hasSearch = config.hasFeature('DocumentationSearch') && config.get('docs.create_search_page') !== false
  const searches = versions.map((version) => ({
    address: joined(folder, version ?? '', 'search.html'),
    fallback: homeOf(version),
  }))
  const usual = asText(config.get('docs.default_version')) ?? versions.at(-1)
  return [
    ...(hasSearch ? searches : []),
    ...(versions[0] ? [{ address: joined(folder, 'index.html'), fallback: homeOf(usual) }] : []),
  ]
}

/** The pages that the site's PHP adds. Those of HydePHP's `Paginator` can be counted, and any other needs a person. */
export function pagesMadeInCode({ source, findings }: Reading, code: SiteCode, sources: PageSource[]): OldListing[] {
  const posts = sources.filter(({ kind, isSkipped }) => kind === 'post' && !isSkipped).length
  return [...code.files].flatMap(([file, nodes]) => {
    if (!source.text(file).includes('InMemoryPage')) return []
    const below = (node: PhpNode): PhpNode[] => [node, ...childrenOf(node).flatMap(below)]
    const calls = nodes.flatMap(below).flatMap((node) => {
      const call =
        node.kind === 'new' || node.kind === 'call'
          ? evaluate(node, { source, file, env: {}, variables: new Map() })
          : undefined
      return call instanceof PhpCall ? { call, line: node.loc?.start.line } : []
    })
    const paginator = calls.find(({ call }) => call.name === 'Paginator::new')?.call
    const { pageSize = 25, paginationRouteBasename = '' } =
      paginator?.argumentsAs('items', 'pageSize', 'currentPageNumber', 'paginationRouteBasename') ?? {}
    return calls.flatMap(({ call, line }): OldListing[] => {
      if (!/^InMemoryPage::(new|make)$/.test(call.name)) return []
      const identifier = asText(call.argumentsAs('identifier').identifier)
      if (identifier === undefined && paginator && Number(pageSize) >= 1) {
        const folder = asText(paginationRouteBasename) ?? ''
        const list = sources.find(({ oldKey }) => oldKey === folder)
        const fallback = list && { source: list.source }
        return Array.from({ length: Math.ceil(posts / Number(pageSize)) }, (_, index) => ({
          address: joined(folder, `page-${index + 1}.html`),
          shows: 'posts',
          fallback,
        }))
      }
      findings.add('address', 'PHP made this page, so it does not come over.', {
        file,
        line,
        value: identifier,
        hint: 'Write it as a file in _pages.',
      })
      return identifier === undefined ? [] : [{ address: `${joined(identifier)}.html` }]
    })
  })
}
