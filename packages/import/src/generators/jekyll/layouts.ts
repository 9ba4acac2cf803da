import { posix } from 'node:path'
import { Findings } from '../../findings.ts'
import { asText } from '../../source/data.ts'
import { splitPage } from '../../source/page-file.ts'
import type { Body } from '../../text/body.ts'
import type { PostList } from './post-lists.ts'
import { folderOf } from './site/config.ts'
import type { Entry } from './site/entries.ts'
import type { Site } from './site/site.ts'

export function layoutName({ data }: Entry): string | undefined {
  const name = asText(data.layout)
  return name && !/^(none|null|nil)$/.test(name) ? name : undefined
}

/** The body of a page's layout, if the site has that itself. */
export function ownLayout(site: Site, entry: Entry): Body | undefined {
  const path = posix.join(folderOf(site.config, 'layouts'), layoutName(entry) ?? '.')
  const file = site.source.firstFile(['.html', '.liquid', '.md'].map((ending) => path + ending))
  return file === undefined ? undefined : splitPage(site.source.text(file), file, new Findings()).body
}

/** The posts that a page's layout lists below its text. A layout in a theme's gem is known only by its name. */
export function listOfLayout(site: Site, entry: Entry): PostList | undefined {
  const name = layoutName(entry)
  if (name === undefined || site.posts.length === 0 || entry.collection === 'posts') return undefined
  const own = ownLayout(site, entry)?.text
  const { taxonomy, tag, category, title } = entry.data
  const isEmpty = entry.text.trim() === ''
  if (own !== undefined && !/site\.(posts|tags|categories)|paginator\.posts/.test(own)) return undefined
  if (/^(tags|categories)$/.test(name)) return { by: name }
  const kind = /^(?:blog[-_]by[-_])?(tag|category)([-_]?(page|index))?$/.exec(name)?.[1]
  const term = asText(taxonomy ?? tag ?? category ?? title)
  if (kind && term) return { [kind]: term }
  if (/^(home|index|blog|posts|archives|post-index|list)$/.test(name)) return {}
  // Any other layout may only have the latest posts in its margin.
  return own !== undefined && (/paginator\.posts/.test(own) || (isEmpty && /in site\.posts\s*-?%\}/.test(own)))
    ? {}
    : undefined
}
