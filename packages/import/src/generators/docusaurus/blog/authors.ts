import { posix } from 'node:path'
import { slugify } from '@hyde/core'
import { asData, asList, asText, type Data, isData } from '../../../source/data.ts'
import type { Matter } from '../../../source/matter.ts'
import type { ContentFolder } from '../content-folder.ts'
import { dataIn, type Site } from '../site.ts'

export interface Author {
  name?: string
  website?: string
  bio?: string
  avatar?: string
  socials?: Record<string, string>
}

/** The authors of `authors.yml`, as they were typed. */
export function declaredAuthors(site: Site, { path, options }: ContentFolder): Data {
  const file = posix.join(path, asText(options.authorsMapPath) ?? 'authors.yml')
  site.accountedFor.push(file)
  return dataIn(site, file)
}

export function authorOf(typed: Data): Author {
  const socials = Object.entries(asData(typed.socials)).map(([name, link]) => [name, asText(link) ?? ''])
  const author = {
    name: asText(typed.name),
    website: asText(typed.url),
    bio: asText(typed.description) ?? asText(typed.title),
    avatar: asText(typed.image_url) ?? asText(typed.imageURL),
    socials: socials.length > 0 ? Object.fromEntries(socials) : undefined,
  }
  return Object.fromEntries(Object.entries(author).filter(([, value]) => value !== undefined))
}

/** The keys in `authors.yml` that a post names. */
export const authorKeysOf = (matter: Matter): string[] =>
  asList(matter.get('authors')).flatMap(
    (author) => asText(isData(author) ? (author.key ?? author.username) : author) ?? [],
  )

/** Adds the authors that a post describes itself, so that Hyde finds their picture and their site by their name. */
export function collectAuthors(matter: Matter, authors: Record<string, Author>): void {
  const older = {
    name: matter.get('author'),
    title: matter.get('author_title') ?? matter.get('authorTitle'),
    url: matter.get('author_url') ?? matter.get('authorURL'),
    image_url: matter.get('author_image_url') ?? matter.get('authorImageURL'),
  }
  const listed = asList(matter.get('authors'))
  for (const author of [older, ...listed.filter(isData)].map(authorOf)) {
    const isKnown = Object.values(authors).some(({ name }) => name === author.name)
    if (author.name && !isKnown && Object.keys(author).length > 1) authors[slugify(author.name)] ??= author
  }
  const withUsername = (author: unknown): unknown =>
    isData(author) && author.key ? { username: author.key, ...authorOf(author) } : author
  if (listed.some((author) => asData(author).key)) matter.set('authors', listed.map(withUsername))
}
