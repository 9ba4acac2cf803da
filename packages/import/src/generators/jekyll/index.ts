import type { Reader } from '../generator.ts'
import { Bodies } from './bodies.ts'
import { isFeed, readFeeds } from './feeds.ts'
import { Homes } from './homes.ts'
import { headingId } from './kramdown/heading-id.ts'
import { reportLeftBehind } from './left-behind.ts'
import { readListings } from './listings.ts'
import { readMathMacros } from './math-macros.ts'
import { LinkLists } from './menus/link-lists.ts'
import { readMainMenu } from './menus/main-menu.ts'
import { readSidebar } from './menus/sidebar.ts'
import { collectionFiles, renderedFiles, staticFiles } from './other-files.ts'
import { readPages } from './pages.ts'
import { POSTS_VIEW } from './post-lists.ts'
import { readBranding, readSettings } from './settings.ts'
import { type Entry, isWritten } from './site/entries.ts'
import { readSite } from './site/site.ts'

const isPage = (entry: Entry): boolean =>
  entry.collection === 'posts' || (/\.(x?html|htm)$/.test(entry.address) && !isFeed(entry))

export const read: Reader = (reading) => {
  const site = readSite(reading)
  const { config } = site
  const bodies = new Bodies(site)
  const homes = new Homes(site)
  const written = site.entries.filter((entry) => isWritten(config, entry))
  const others = written.filter((entry) => !isPage(entry) && !entry.isDraft)

  const { pages: all, redirects } = readPages(site, written.filter(isPage), homes, bodies)
  const { listings, blog, replaced } = readListings(site, all)
  const feeds = readFeeds(bodies.templates, others.filter(isFeed))
  const pages = all.filter((page) => page !== replaced).map((page) => ({ ...page, guid: feeds.guids.get(page.entry) }))
  if (replaced)
    site.findings.add('note', "This page only listed the posts, so Hyde's own list has taken its place.", {
      file: replaced.source,
    })

  const lists = new LinkLists(config, pages)
  const sidebar = readSidebar(site, pages, homes.docsLabels, lists)
  const main = readMainMenu(bodies.templates, lists, sidebar.files)
  const unwritten = site.entries.filter((entry) => !isWritten(config, entry))
  const collections = collectionFiles(site, unwritten, [...sidebar.files, ...main.files])
  const hasPostLists = pages.some((page) => page.lists.length > 0)
  const parts = bodies.parts()
  const macros = bodies.hasMath ? readMathMacros(site) : {}

  return {
    settings: {
      ...readSettings(site),
      ...(Object.keys(blog).length > 0 && { blog }),
      ...(feeds.rss && { rss: feeds.rss }),
      ...(Object.keys(macros).length > 0 && { math: { macros } }),
    },
    basePath: config.base ? `${config.base}/` : undefined,
    pages,
    parts,
    files: staticFiles(site),
    projectFiles: [
      ...collections,
      ...renderedFiles(
        bodies.templates,
        others.filter((entry) => !feeds.entries.includes(entry)),
      ),
      ...(hasPostLists ? [POSTS_VIEW] : []),
    ],
    patterns: homes.patterns,
    links: {
      markdown: config.plugins.has('jekyll-relative-links') ? 'source' : 'address',
      html: 'address',
      roots: [config.root],
      headingId,
    },
    menus: { main: main.entries, sidebar: sidebar.entries },
    listings,
    redirects,
    ...readBranding(site),
    packages: [
      ...(bodies.hasMath ? ['@hyde/math'] : []),
      ...(hasPostLists ? ['@hyde/blocks'] : []),
      ...(collections.length > 0 ? ['@hyde/data-collections'] : []),
    ],
    accountedFor: [...reportLeftBehind(site), ...site.entries.map(({ source }) => source)],
  }
}
