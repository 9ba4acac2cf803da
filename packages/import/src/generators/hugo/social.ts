import { asData, asList, asText, type Data, isData } from '../../source/data.ts'
import { valueAt } from './site/config.ts'

/** For themes that take only the name of an account. */
const PROFILES: Record<string, string> = {
  github: 'https://github.com/',
  gitlab: 'https://gitlab.com/',
  codeberg: 'https://codeberg.org/',
  x: 'https://x.com/',
  linkedin: 'https://www.linkedin.com/in/',
  instagram: 'https://www.instagram.com/',
  facebook: 'https://www.facebook.com/',
  telegram: 'https://t.me/',
  bluesky: 'https://bsky.app/profile/',
  medium: 'https://medium.com/@',
  reddit: 'https://www.reddit.com/user/',
  keybase: 'https://keybase.io/',
  email: '',
}
const LISTS = [
  'params.socialicons',
  'params.social',
  'params.socials',
  'params.sociallinks',
  'params.social_links',
  'params.author.links',
  'params.links.user',
  'params.links.developer',
  'menus.social',
  'social',
]

/** The links to a site's accounts elsewhere, from wherever its theme has them. */
export function socialLinks(config: Data): Record<string, string> {
  const params = asData(config.params)
  const loose = Object.keys(PROFILES).map((name): [string, unknown] => [
    name,
    valueAt(params, name, `${name}_username`, `${name}_url`),
  ])
  const pairs = [...LISTS.flatMap((path) => pairsOf(valueAt(config, path))), ...loose, ['x', params.twitter]]
  const links = new Map<string, string>()
  for (const [typed, value] of pairs) {
    const name = String(typed)
      // One theme puts a letter before each name, to order them.
      .replace(/^[a-z]-/, '')
      .replace(/^twitter$/, 'x')
      .replace(/^(e-?)?mail$/, 'email')
    const text = asText(value)?.trim() ?? ''
    const isAccount =
      Object.hasOwn(PROFILES, name) && (name === 'email' ? /^[^\s@]+@[^\s@]+$/ : /^@?[\w.-]+$/).test(text)
    const link = /^(https?:\/\/|mailto:)\S+$/.test(text)
      ? text
      : isAccount
        ? PROFILES[name] + text.replace(/^@/, '')
        : undefined
    if (link && !links.has(name)) links.set(name, link)
  }
  return Object.fromEntries(links)
}

function pairsOf(value: unknown): [string, unknown][] {
  if (isData(value))
    return Object.entries(value).map(([name, link]) => [name, isData(link) ? (link.url ?? link.id) : link])
  return asList(value)
    .map(asData)
    .flatMap((entry): [string, unknown][] => {
      const link = valueAt(entry, 'url', 'link', 'href')
      if (link === undefined) return pairsOf(entry)
      const brand = /\bfab\b.*\bfa-([a-z]+)|fa-brands fa-([a-z]+)/.exec(asText(entry.icon) ?? '')
      const name = brand?.[1] ?? brand?.[2] ?? asText(valueAt(entry, 'identifier', 'name', 'title', 'icon'))
      return name ? [[name.toLowerCase(), link]] : []
    })
}
