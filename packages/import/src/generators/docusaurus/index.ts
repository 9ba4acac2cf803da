import type { OldListing, OldRedirect, OldSite } from '../../old-site.ts'
import type { Scripts } from '../../script/index.ts'
import { asData, asText } from '../../source/data.ts'
import type { Reader } from '../generator.ts'
import { readBlogs } from './blog/index.ts'
import { blogSettings } from './blog/settings.ts'
import { readVersion } from './docs/index.ts'
import { layOutDocs } from './docs/versions.ts'
import { filesOf, homesOf } from './files.ts'
import { languagesOf } from './languages.ts'
import { type Listing, listingsOf } from './listings.ts'
import { convertContent } from './mdx/index.ts'
import { menusOf } from './menus.ts'
import { readPages } from './pages.ts'
import { type Plugins, pluginsOf } from './plugins.ts'
import { bundledScripts } from './react/bundler.ts'
import { redirectIn, redirectsOf } from './redirects.ts'
import { basePathOf, joinRoute } from './routes.ts'
import { brandOf, editBaseOf, siteSettings } from './settings.ts'
import { type Locale, openSite, type Site } from './site.ts'

export const read: Reader = (reading): OldSite => {
  const site = openSite(reading)
  const plugins = pluginsOf(site)
  const bundles = new Map(site.locales.map((locale) => [locale, bundledScripts(site, locale)]))
  const scriptsOf = (locale: Locale): Scripts => bundles.get(locale) as Scripts

  const { versions, outputDirectory } = layOutDocs(site, plugins.docs)
  const docs = versions.flatMap((version) => readVersion(site, version))
  const blogs = readBlogs(site, plugins.blog)
  const pages = readPages(site, plugins.pages, scriptsOf)
  const sets = [...docs, ...blogs, ...pages.sets]
  const entries = [...new Set(sets.flatMap((set) => set.entries))]
  const homes = homesOf(site, [...new Set([...versions, ...[...blogs, ...pages.sets].map(({ folder }) => folder)])])
  const parts = convertContent(site, {
    entries,
    includes: pages.includes,
    homeOf: (file) => homes.get(file),
    scriptsOf,
  })

  const listings: OldListing[] = []
  const redirects: OldRedirect[] = []
  for (const locale of site.locales) {
    const own = sets.filter((set) => set.locale === locale)
    const published = own.flatMap((set) => set.entries).filter(({ page }) => !page.isDraft)
    const made = [...own.flatMap((set) => ('listings' in set ? set.listings : [])), ...searchPageOf(site, plugins)]
    // Early versions had an archive even for a blog without posts.
    if (blogs.length === 0 && plugins.blog.length > 0 && site.release.startsWith('2.0.0-'))
      made.push({ route: '/blog/archive' })
    const routes = [...[...published, ...made].map(({ route }) => route), '/404.html']
    listings.push(...listingsOf(site, locale, published, made))
    redirects.push(...pages.redirects.map(({ from, to, file }) => redirectIn(locale, from, to, file)))
    redirects.push(...plugins.redirects.flatMap((options) => redirectsOf(site, locale, options, routes)))
  }

  const [current] = versions
  const blogRoute = blogs[0]?.route ?? '/blog'
  const ending = site.config.trailingSlash === false ? '.html' : '/'
  const editBase = current && editBaseOf(site, current)
  return {
    settings: {
      ...siteSettings(site),
      ...blogSettings(site, blogs),
      ...(outputDirectory !== 'docs' && { outputDirectories: { DocumentationPage: outputDirectory } }),
      ...(editBase && { docs: { sourceFileLocationBase: editBase } }),
      ...(site.locales.length > 1 && { i18n: { fallback: ['docs', 'pages'] } }),
    },
    basePath: basePathOf(site),
    pages: entries.map(({ page }) => page),
    files: filesOf(site, homes),
    parts,
    patterns: {
      post: [':year/:month/:day/:slug', ':slug', ':path'].map((path) => joinRoute(blogRoute, path) + ending),
    },
    links: { markdown: 'address', html: 'address', roots: [...site.staticFolders, current?.path ?? 'docs', ''] },
    menus: menusOf(
      site,
      site.locales[0],
      docs.filter(({ locale }) => !locale.language),
    ),
    listings,
    redirects,
    languages: languagesOf(site, docs),
    currentVersion: versions.some(({ home }) => home.version) ? current?.label : undefined,
    ...brandOf(site),
    packages: entries.some(({ folder }) => folder.hasMath) ? ['@hyde/math'] : [],
    accountedFor: site.accountedFor,
  }
}

function searchPageOf({ theme }: Site, { hasSearchPage }: Plugins): Listing[] {
  const { searchPagePath = 'search' } = asData(theme.algolia)
  return (theme.algolia || hasSearchPage) && asText(searchPagePath)
    ? [{ route: joinRoute(String(searchPagePath)), fallback: '/' }]
    : []
}
