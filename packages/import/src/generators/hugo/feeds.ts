import type { Settings } from '../../old-site.ts'
import { asText, asTexts } from '../../source/data.ts'
import { folderOf } from './content/addresses.ts'
import { type HugoPage, isPublished } from './content/page.ts'
import type { Tree } from './content/tree.ts'
import type { Homes } from './homes.ts'
import { valueAt } from './site/config.ts'
import type { Site } from './site/site.ts'

/** The feeds of a list, from the root of its language. */
function feedsOf(list: HugoPage): string[] {
  const { config, prefix } = list.language
  if (!isPublished(list)) return []
  const disabled = asTexts(config.disablekinds).map((kind) => kind.toLowerCase())
  const formats = asTexts(list.params.outputs ?? valueAt(config, `outputs.${list.kind}`) ?? 'rss').map((name) =>
    name.toLowerCase(),
  )
  return formats.flatMap((format) => {
    const setting = (key: string): string | undefined => asText(valueAt(config, `outputformats.${format}.${key}`))
    const isFeed = format === 'rss' ? !disabled.includes('rss') : /rss|atom/.test(setting('mediatype') ?? '')
    return isFeed ? [`${folderOf(list).slice(prefix.length)}${setting('basename') ?? 'index'}.xml`] : []
  })
}

/** Hyde has one feed. It is published wherever Hugo had one of the whole site or of a section of posts. */
export function feedSettings(site: Site, tree: Tree, homes: Homes): Settings['rss'] {
  if (!homes.blogOf(tree)) return undefined
  const sections = homes.sections('post').flatMap((name) => tree.at(name) ?? [])
  const [filename, ...aliases] = new Set([tree.home, ...sections].flatMap(feedsOf))
  if (filename === undefined) return false
  if (tree.pages.some((page) => page.kind === 'term' && feedsOf(page).length > 0))
    site.findings.add(
      'address',
      'Hugo wrote a feed for each tag, category and section. Hyde has only the feed of all posts.',
      {
        hint: 'If readers follow one of those, add its path to "rss.aliases" in the config.',
      },
    )
  const limit = Number(valueAt(tree.language.config, 'services.rss.limit', 'rsslimit'))
  // Hyde writes the default language's feed at the root, also if its pages have a folder.
  const { isDefault, prefix } = tree.language
  const inFolder = isDefault && prefix ? [filename, ...aliases].map((path) => prefix + path) : aliases
  return { filename, aliases: inFolder, limit: limit > 0 ? limit : undefined }
}
