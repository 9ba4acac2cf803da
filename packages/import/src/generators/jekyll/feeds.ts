import { decodeXML } from 'entities'
import type { Settings } from '../../old-site.ts'
import { asData, asText, asTexts } from '../../source/data.ts'
import { newRun } from './liquid/run.ts'
import type { Templates } from './liquid/templates.ts'
import { type Entry, idOf } from './site/entries.ts'
import { encoded } from './site/permalinks.ts'

interface Feed {
  address: string

  limit?: number
  idOf(post: Entry): string
}

export interface Feeds {
  rss?: Settings['rss']
  guids: Map<Entry, string>
  /** The templates that Hyde's feed replaces. */
  entries: Entry[]
}

const OF_SOME_POSTS = /site\.(categories|tags)[.[]|post\.(categories|tags) contains|where: *["'](categor|tag|lang)/

export const isFeed = ({ text, collection }: Entry): boolean =>
  !collection && /<(rss|feed)[\s>]/.test(text.slice(0, 1000)) && /site\.(posts|categories|tags)/.test(text)

/** Hyde has one feed. It goes to the addresses of all the old ones, and takes its ids from the main one. */
export function readFeeds(templates: Templates, candidates: Entry[]): Feeds {
  const { config, posts, findings } = templates.site
  const root = config.origin + config.base
  const own = candidates.filter(({ text }) => !OF_SOME_POSTS.test(text)).map((entry) => ownFeed(templates, entry))
  const options = asData(config.values.feed)
  const provided: Feed[] = []
  if (config.theme.includes('chirpy'))
    provided.push({ address: 'feed.xml', limit: 5, idOf: ({ url }) => root + encoded(url) })
  if (config.plugins.has('jekyll-feed')) {
    const address = (asText(options.path) ?? 'feed.xml').replace(/^\//, '')
    provided.push({ address, limit: Number(options.posts_limit) || 10, idOf: (post) => root + encoded(idOf(post)) })
  }
  const rank = ({ address }: Feed): number =>
    address.split('/').length * 2 + Number(!/^(feed|atom|rss)\b/.test(address))
  const [main, ...others] = [...own, ...provided].sort((a, b) => rank(a) - rank(b))
  const entries = main ? candidates : []
  if (!main) return { guids: new Map(), entries }

  const partial = [
    ...candidates.filter(({ text }) => OF_SOME_POSTS.test(text)).map(({ address }) => address),
    ...asTexts(options.categories).map((name) => `feed/${name}.xml`),
  ]
  const aliases = [...new Set([...others.map(({ address }) => address), ...partial])].filter(
    (address) => address !== main.address,
  )
  for (const address of partial)
    findings.add('setting', 'This feed had only some posts. It now has all, since Hyde has one feed.', {
      file: config.file,
      value: address,
    })

  // Only posts that can be in the feed need an id. Some spare ones let a post be withdrawn.
  const recent = posts.slice(0, main.limit && main.limit * 2)
  const ids = recent
    .map((post) => [post, main.idOf(post)] as const)
    .filter(([, id]) => !id.startsWith('/') || config.origin !== '')
  const rss = {
    ...(main.address !== 'feed.xml' && { filename: main.address }),
    ...(aliases.length > 0 && { aliases }),
    ...(main.limit && { limit: main.limit }),
  }
  return { rss: Object.keys(rss).length > 0 ? rss : undefined, guids: new Map(ids), entries }
}

/** Renders a feed that the site wrote itself, and learns from its first item how it makes ids. */
function ownFeed(templates: Templates, entry: Entry): Feed {
  const { posts, config } = templates.site
  const xml = templates.tryToRender(entry.text, newRun(entry, { skipsContent: true })) ?? ''
  const items = xml.split(/<(?:item|entry)[\s>]/).slice(1)
  const first =
    /<(guid|id)\b[^>]*>\s*([^<]*?)\s*<\/\1>/.exec(items[0] ?? '')?.[2] ?? /<link>\s*([^<\s]*)/.exec(items[0] ?? '')?.[1]
  const id = decodeXML(first ?? '')
  const typedLimit = Number(/\blimit: *(\d+)/.exec(entry.text)?.[1])
  const limit = items.length > 0 && items.length < posts.length ? items.length : typedLimit || undefined
  const forms = [(post: Entry) => encoded(post.url), (post: Entry) => encoded(idOf(post)), idOf]
  const [newest] = posts
  const form = newest && forms.find((each) => id.includes(each(newest)))
  if (form) return { address: entry.address, limit, idOf: (post) => id.replace(form(newest), () => form(post)) }

  return { address: entry.address, limit, idOf: ({ url }) => config.origin + config.base + encoded(url) }
}
