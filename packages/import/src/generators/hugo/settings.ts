import { posix } from 'node:path'
import type { AuthorConfig } from '@hyde/core'
import type { OldSite, Settings } from '../../old-site.ts'
import { asData, asText, asTexts, type Data, isData } from '../../source/data.ts'
import { isImage } from '../../text/component-view.ts'
import type { HugoPage } from './content/page.ts'
import { valueAt } from './site/config.ts'
import type { Language } from './site/languages.ts'
import type { Site } from './site/site.ts'

const plain = (value: unknown): string | undefined =>
  asText(value)
    ?.replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim()

/** The first of some settings that is text, since themes use one name for a text, a switch or a map. */
const textAt = (config: Data, ...paths: string[]): string | undefined =>
  paths.map((path) => asText(valueAt(config, path))).find(Boolean)

/** With the path that the site lies under, and without a slash at the end. */
export function urlOf({ languages }: Site): string | undefined {
  const url = asText(languages[0].config.baseurl)?.trim().replace(/^\/\//, 'https://').replace(/\/+$/, '')
  return url && /^https?:\/\/[^/]/.test(url) ? url : undefined
}

/** What each language may have of its own. */
export function wordsOf({ config }: Language): Settings {
  return {
    name: plain(config.title),
    description: plain(
      textAt(config, 'params.description', 'description', 'params.subtitle', 'params.sidebar.subtitle'),
    ),
    footer: textAt(config, 'copyright', 'params.copyright', 'params.footer.text')
      ?.replace(/\s*\{year\}|\s*\{\{[^}]*\}\}/g, '')
      .trim(),
  }
}

const siteAuthor = ({ config }: Language): Data => {
  const author = valueAt(config, 'params.author', 'author')
  return isData(author) ? author : { name: asTexts(author).join(', ') }
}

export const metaOf = (language: Language): Settings['meta'] => {
  const author = plain(siteAuthor(language).name)
  return author ? { author } : undefined
}

/** The profiles of the authors that posts name, from the config or from `data/authors`. */
export function authorsOf(language: Language, data: Data, posts: HugoPage[]): Record<string, AuthorConfig> {
  const own = siteAuthor(language)
  const profiles: Data = {
    [String(own.name).toLowerCase()]: own,
    ...asData(data.authors),
    ...asData(valueAt(language.config, 'params.authors', 'authors')),
  }
  const names = new Set(posts.flatMap(({ params }) => [...asTexts(params.author), ...asTexts(params.authors)]))
  return Object.fromEntries(
    [...names].flatMap((username) => {
      const profile = asData(profiles[username.toLowerCase()])
      const avatar = textAt(profile, 'avatar', 'image', 'photo')
      const author = {
        name: textAt(profile, 'name', 'name.display', 'display_name'),
        website: textAt(profile, 'website', 'url', 'link', 'homepage'),
        bio: plain(textAt(profile, 'bio', 'description')),
        avatar: /^https?:/.test(avatar ?? '') ? avatar : undefined,
      }
      return author.website || author.bio || author.avatar || (author.name && author.name !== username)
        ? [[username, author]]
        : []
    }),
  )
}

const LOGOS = [
  'navbar.logo.path',
  'logo',
  'logo.image',
  'logo.path',
  'logo.src',
  'booklogo',
  'label.icon',
  'header.title.logo',
  'site_logo',
  'geekdoclogo',
]
const FAVICONS = ['favicon', 'assets.favicon', 'bookfavicon', 'app.svgfavicon']

/** `folders` are those in which themes look for a file that the config names. */
export function brandOf({ source, languages }: Site, folders: string[]): Pick<OldSite, 'logo' | 'favicon'> {
  const params = asData(languages[0].config.params)
  const find = (keys: string[], usual: string[] = []): string | undefined =>
    [...keys.flatMap((key) => asText(valueAt(params, key)) ?? []), ...usual]
      .filter((name) => isImage(name) || name.endsWith('.ico'))
      .map((name) =>
        /^https?:\/\//.test(name) ? name : source.firstFile(folders.map((folder) => posix.join(folder, name))),
      )
      .find(Boolean)
  const light = find(LOGOS, ['icons/logo.svg'])
  return {
    logo: light === undefined ? undefined : { light, dark: find(['navbar.logo.dark', 'logo_darkmode']) },
    favicon: find(FAVICONS, ['favicon.svg', 'favicon.png', 'favicon.ico', 'favicons/favicon.ico']),
  }
}
