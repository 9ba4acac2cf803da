import { posix } from 'node:path'
import { asData, asList, asText, isData } from '../../source/data.ts'
import type { ContentFolder, Entry } from './content-folder.ts'
import { joinRoute, kebabCase } from './routes.ts'
import { dataIn, type Site } from './site.ts'

export interface Tag {
  label: string
  route: string
  entries: Entry[]
  /** As the front matter has it. */
  typed: unknown[]
}

/** The tags that some pages have, and the route of the list of them. A tag is known by its route. */
export function readTags(
  site: Site,
  { path, options }: ContentFolder,
  route: string,
  entries: Entry[],
): { base: string; tags: Tag[] } {
  const base = joinRoute(route, asText(options.tagsBasePath) ?? 'tags')
  const file = posix.join(path, asText(options.tags) ?? 'tags.yml')
  const declared = options.tags === false ? {} : dataIn(site, file)
  site.accountedFor.push(file)
  const tags = new Map<string, Tag>()
  for (const entry of entries)
    for (const typed of asList(entry.page.matter.get('tags'))) {
      const key = asText(typed) ?? ''
      const own = isData(typed) ? typed : asData(declared[key])
      const usualLabel = Object.hasOwn(declared, key) ? key.charAt(0).toUpperCase() + key.slice(1) : key
      const slug = asText(own.permalink) ?? kebabCase(key)
      const tag = tags.get(joinRoute(base, slug)) ?? {
        label: asText(own.label) ?? usualLabel,
        route: joinRoute(base, slug),
        entries: [],
        typed: [],
      }
      tags.set(tag.route, tag)
      if (tag.entries.at(-1) !== entry) tag.entries.push(entry)
      tag.typed.push(typed)
    }
  return { base, tags: [...tags.values()] }
}
