import type { OldListing, ProjectFile, Settings } from '../../../old-site.ts'
import { pathOfAddress } from '../../../plan/paths.ts'
import { asData, asText } from '../../../source/data.ts'
import { addressOf } from '../docs-folder.ts'
import { inLanguage, type Languages } from '../languages.ts'
import type { Entry } from '../pages.ts'
import type { Site } from '../site.ts'
import { authorsOf, blogSettings, listingsOf } from './listings.ts'
import { type Blog, settlePattern } from './posts.ts'

export interface Blogs {
  settings: Settings
  listings: OldListing[]
  patterns: string[]
  projectFiles: ProjectFile[]
  /** The index pages that Hyde's list of posts replaces, each with its link. */
  replaced: Map<Entry, string>
}

const LATEST_POSTS = `{{-- The newest posts, below the text of the blog's first page. --}}
<ul>
  @each(post in MarkdownPost.getLatestPosts().take(10))
    <li><a href="{{ post.getLink() }}">{{ post.title }}</a></li>
  @end
</ul>
@if(Blog.index)
  <p><a href="{{ Blog.index }}">{{ words.allPosts }}</a></p>
@end
`

/** Call it once the posts are made and the pages are converted. */
export function readBlogs(blogs: Blog[], entries: Entry[], site: Site, languages: Languages | undefined): Blogs {
  const result: Blogs = { settings: {}, listings: [], patterns: [], projectFiles: [], replaced: new Map() }
  const [main] = blogs
  if (!main) return result
  if (blogs.length > 1)
    site.findings.add('setting', 'Hyde has one blog, so the posts of all blogs are listed together.', {
      ...site.config.placeOf('plugins'),
    })

  let index = pathOfAddress(addressOf(`${main.folder}index.md`, site.config))
  const indexes = entries.filter(({ file, page }) => file.path === `${main.folder}index.md` && !page.isDraft)
  const hasText = ({ page }: Entry): boolean => page.body.text.replace(/^# .*|<!--[\s\S]*?-->/gm, '').trim() !== ''
  if (indexes.some(hasText) || main.posts.length === 0) {
    // Hyde's listings have no text of their own, so the page stays and leads to the list.
    index += 'posts/'
    result.projectFiles.push({ path: 'resources/views/blocks/latest-posts.edge', contents: LATEST_POSTS })
    for (const { body } of indexes.map(({ page }) => page))
      body.edit([{ start: body.text.trimEnd().length, end: body.text.length, text: '\n\n::: latest-posts :::\n' }])
  } else for (const entry of indexes) result.replaced.set(entry, pathOfAddress(entry.page.address ?? ''))

  const authors = blogs.flatMap((blog) => Object.entries(authorsOf(blog, site)))
  result.settings = {
    blog: blogSettings(main, index, site),
    authors: Object.fromEntries(
      authors.map(([id, { name, description, url, avatar }]) => [
        id,
        { name: asText(name) ?? id, bio: asText(description), website: asText(url), avatar: avatarOf(avatar) },
      ]),
    ),
    ...feedSettings(site),
  }
  result.patterns = [settlePattern(main, site)]
  result.listings = [...(languages?.built.keys() ?? [undefined])].flatMap((language) =>
    blogs.flatMap((blog) => {
      const posts = blog.posts.filter(({ file }) => (file.language ?? languages?.default) === language)
      return listingsOf({ ...blog, posts }, site).map((listing) => ({
        ...listing,
        language,
        address: inLanguage(listing.address, language, languages),
      }))
    }),
  )
  return result
}

/** A file keeps its address, which is its path below the docs folder. */
const avatarOf = (value: unknown): string | undefined => asText(value)?.replace(/^(?![a-z]+:|\/)/, '/')

/** The plugin rss names a post by its address, as Hyde does. */
function feedSettings({ config }: Site): Settings {
  const options = config.plugin('rss')
  if (!options) return {}
  const names = asData(options.feeds_filenames)
  const length = Number(options.length ?? 20)
  const rss = {
    filename: asText(names.rss_created) ?? 'feed_rss_created.xml',
    aliases: [asText(names.rss_updated) ?? 'feed_rss_updated.xml'],
    limit: length > 0 ? length : undefined,
    title: asText(options.feed_title),
    description: asText(options.feed_description),
  }
  return { rss }
}
