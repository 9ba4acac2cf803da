import type { OldPage, PageKind } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import { convertFrontMatter } from './front-matter.ts'
import type { Locale, Locales } from './locales.ts'
import { plainText } from './plain-text.ts'
import { addressOf, type Route } from './routes.ts'
import type { Site } from './site.ts'
import type { Converter } from './syntax/converter.ts'

const POSTS = /^(_?posts?|blogs?|articles?|news)\//i

const pathIn = ({ prefix }: Locale, { path }: Route): string =>
  path.startsWith(prefix) ? path.slice(prefix.length) : path

/** VitePress has no posts, but a dated page in a folder such as `blog` is one, unless a sidebar lists it. */
function kindOf({ matter }: Route, path: string, isInSidebar: boolean): PageKind {
  const layout = matter.get('layout')
  if (isInSidebar) return 'docs'
  if (layout === 'home' || layout === 'page' || layout === false || path === '404.md') return 'page'
  return POSTS.test(path) && /^\d{4}-\d\d-\d\d/.test(asText(matter.get('date')) ?? '') ? 'post' : 'docs'
}

export function convertPages(
  site: Site,
  locales: Locales['all'],
  converter: Converter,
  inSidebar: Set<string>,
): OldPage[] {
  const pages = locales.flatMap((locale) =>
    [...locale.routes].map(([route, config]): OldPage => {
      const { source, matter, body } = route
      const kind = kindOf(route, pathIn(locale, route), inSidebar.has(source))
      const path = pathIn(locale, route).replace(kind === 'post' ? POSTS : '', '')
      converter.convertPage(route, config)
      convertFrontMatter(site, route)
      const language = locale === locales[0] ? undefined : locale.tag
      return { kind, path, language, source, matter, body, address: addressOf(route) }
    }),
  )
  const { prefix } = locales[0]
  const hasPosts = pages.some(({ kind }) => kind === 'post')
  const kept = pages.filter((page) => !leadsToLanguage(site, page, prefix))
  for (const page of kept) if (page.body.text.trim() === '') fillEmpty(site, page, hasPosts)
  // Of two pages with one name, the one in the language's folder keeps it.
  const isOutside = ({ language, address }: OldPage): number => Number(!language && !address?.startsWith(prefix))
  return kept.sort((a, b) => isOutside(a) - isOutside(b))
}

const hasLanding = ({ matter }: OldPage): boolean => Boolean(matter.get('hero') ?? matter.get('features'))

/** Where all languages have folders, Hyde writes the page at the root itself. */
function leadsToLanguage({ findings }: Site, page: OldPage, prefix: string): boolean {
  if (prefix === '' || page.address !== 'index.html' || hasLanding(page) || plainText(page.body.text)) return false
  findings.add('note', "This page has no text, so the site's root now leads to the default language.", {
    file: page.source,
  })
  return true
}

function fillEmpty({ source, findings }: Site, page: OldPage, hasPosts: boolean): void {
  if (hasLanding(page) || !page.matter.isPresent || !source.isFolder('.vitepress/theme')) return
  const listsPosts = hasPosts && page.path === 'index.md'
  if (listsPosts) {
    page.kind = 'page'
    page.matter.set('layout', 'home')
  }
  findings.add('content', 'This page has no text, so whatever it showed came from the theme.', {
    file: page.source,
    hint: 'Write its content. The home page of a site with posts lists the latest ones.',
  })
}

/** A pattern for each folder that posts were published in. */
export function postPatterns(pages: OldPage[], prefix: string): string[] {
  const posts = pages.filter(({ kind, language }) => kind === 'post' && !language)
  const folders = posts.flatMap(({ address = '' }) => POSTS.exec(address.replace(prefix, ''))?.[0] ?? [])
  return [...new Set(folders)].map((folder) => `/${folder}:identifier.html`)
}
