import { decodeHTML } from 'entities'
import type { OldSite, Settings } from '../../old-site.ts'
import { asData, asList, asText, type Data, isData } from '../../source/data.ts'
import { fromRoot } from './liquid/embeds.ts'
import { visibleText } from './liquid/includes.ts'
import { inRoot } from './site/config.ts'
import type { Site } from './site/site.ts'

const PROFILES: Record<string, string> = {
  github: 'https://github.com/',
  gitlab: 'https://gitlab.com/',
  twitter: 'https://x.com/',
  linkedin: 'https://www.linkedin.com/in/',
  instagram: 'https://www.instagram.com/',
  facebook: 'https://www.facebook.com/',
  bluesky: 'https://bsky.app/profile/',
}

const defined = (values: Data): Data =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))
const unlessEmpty = (values: Data): Data | undefined => (Object.keys(values).length > 0 ? values : undefined)
const plain = (value: unknown): string | undefined =>
  asText(decodeHTML(visibleText(asText(value) ?? '')).replace(/\[([^\]]+)\]\([^)]+\)/g, '$1'))

export function readSettings(site: Site): Settings {
  const { values, origin, base } = site.config
  const person = [values.first_name, values.middle_name, values.last_name]
    .flatMap((part) => asText(part) ?? [])
    .join(' ')
  const home = site.entries.find(({ address }) => address === 'index.html')
  const language = asText(values.lang ?? values.locale ?? values.language)?.replace('_', '-')
  return defined({
    name:
      (values.title === 'blank' ? undefined : plain(values.title)) ??
      plain(values.name) ??
      asText(person) ??
      plain(home?.data.title),
    description: plain(values.description) ?? plain(values.tagline),
    url: origin ? origin + base : undefined,
    language: language && /^[a-z]{2,3}(-\w{2,4})*$/.test(language) && language !== 'en' ? language : undefined,
    authors: unlessEmpty(authorsOf(site)),
    social: unlessEmpty(socialOf(values)),
    footer: asText(values.footer_content)?.trim(),
  })
}

function authorsOf({ config, data, posts }: Site): Data {
  const listed = data.authors ?? config.values.authors
  const named = Array.isArray(listed)
    ? listed.map(asData).map((author) => [asText(author.username ?? author.id ?? author.name), author] as const)
    : Object.entries(asData(listed))
  const used = new Set(posts.flatMap(({ data: { author, authors } }) => [...asList(author), ...asList(authors)]))
  return Object.fromEntries(
    named.flatMap(([username, details]) => {
      if (!username || !used.has(username) || !isData(details)) return []
      const website = asText(details.url ?? details.uri ?? details.web ?? details.website ?? details.home)
      const author = {
        name: asText(details.display_name ?? details.name),
        website: website && /^https?:/.test(website) ? website : undefined,
        bio: plain(details.bio ?? details.description),
        avatar: fromRoot(details.avatar ?? details.picture ?? details.image),
      }
      return [[username, defined(author)]]
    }),
  )
}

/** Each theme has its own place for the names of profiles. */
function socialOf(values: Data): Data {
  const places = [
    values['social-network-links'],
    asData(values.minima).social_links,
    values.social,
    values.author,
    values,
  ].map(asData)
  const links = Object.entries(PROFILES).map(([service, prefix]) => {
    const names = places.flatMap((place) => [
      place[`${service}_username`],
      asData(place[service]).username,
      place[service],
    ])
    const name = names
      .map(asText)
      .find((each) => each && !/username|^jekyll(rb)?$/.test(each))
      ?.replace(/^@/, '')
    return [service === 'twitter' ? 'x' : service, name && (/^https?:/.test(name) ? name : prefix + name)]
  })
  return defined(Object.fromEntries(links))
}

export function readBranding({ config, source }: Site): Pick<OldSite, 'logo' | 'favicon'> {
  const file = (value: unknown): string | undefined => {
    const path = asText(value)
    if (path === undefined || /^https?:/.test(path)) return path
    return source.firstFile([source.normalize(inRoot(config, path))])
  }
  const { logo, avatar, favicon, favicon_ico, icon } = config.values
  const light = file(logo) ?? file(avatar)
  const usual = ['favicon.svg', 'favicon.ico', 'favicon.png', 'assets/img/favicons/favicon.ico', 'assets/favicon.ico']
  return {
    logo: light ? { light } : undefined,
    favicon: [favicon, favicon_ico, icon, ...usual].map(file).find(Boolean),
  }
}
