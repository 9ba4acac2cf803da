import type { ProjectFile } from '../../old-site.ts'
import type { Body } from '../../text/body.ts'
import { container, standsAlone } from '../../text/markdown.ts'
import type { Expanded } from './liquid/expand.ts'
import type { Run } from './liquid/run.ts'
import type { Templates } from './liquid/templates.ts'
import type { Unit } from './liquid/tokens.ts'
import type { Entry } from './site/entries.ts'
import { postsBy } from './site/site.ts'

/** The arguments of the container `posts`: `limit`, `category`, `tag`, or `by` with `ids`. */
export type PostList = Record<string, string | number>

const VIEW = `{{-- Lists the posts. "category", "tag" and "limit" choose among them, and "by" groups them by "tags" or "categories". --}}
{{-- A group's id is its slug, or its name with ids="name". --}}
@let(term = args.category ? Blog.term('categories', args.category) : args.tag && Blog.term('tags', args.tag))
@let(posts = [...(args.category || args.tag ? (term?.posts ?? []) : MarkdownPost.getLatestPosts())])
@let(shown = posts.slice(0, Number(args.limit ?? posts.length)))
@let(groups = args.by ? [...Blog.terms(args.by)] : [{ posts: shown }])
@each(group in groups)
  @if(group.name)
    <h2 id="{{ args.ids === 'name' ? group.name : group.slug }}">{{ group.name }}</h2>
  @end
  <ul>
    @each(post in Array.from(group.posts))
      <li><a href="{{ post.getLink() }}">{{ post.title }}</a> <small>{{ post.date ?? '' }}</small></li>
    @end
  </ul>
@end
@if(shown.length < posts.length && Blog.index)
  <p><a href="{{ Blog.index }}">{{ words.allPosts }}</a></p>
@end
`
export const POSTS_VIEW: ProjectFile = { path: 'resources/views/blocks/posts.edge', contents: VIEW }

const TAXONOMIES = [
  ['categories', 'category'],
  ['tags', 'tag'],
] as const

export const postsContainer = (list: PostList): string => container('posts', '', '', list)

/** A list of all terms. Where `liquid` made their names into ids as they are, links to `#Name` must still arrive. */
export function groupedList(by: string, liquid = ''): PostList {
  const hasNameIds =
    /\s(id|name)=["']?\{\{[^|{}]*(\|\s*(first|strip|escape|xml_escape|cgi_escape|ur[il]_(escape|encode))\s*)*-?\}\}["'\s>]/.test(
      liquid,
    )
  return hasNameIds ? { by, ids: 'name' } : { by }
}

/** Turns the loops that list posts into the container `posts`, so that the lists take in new posts. */
export class PostLists {
  readonly #templates: Templates
  readonly #terms: Record<'tags' | 'categories', Map<string, Entry[]>>

  constructor(templates: Templates) {
    this.#templates = templates
    this.#terms = { tags: postsBy(templates.site, 'tags'), categories: postsBy(templates.site, 'categories') }
  }

  /** A list is known by the posts that it links to, however its Liquid chose them. `read` is what the page has read. */
  recognise(body: Body, unit: Unit, { linkedPosts, variables }: Run, read: Set<string>): PostList | undefined {
    const { posts } = this.#templates.site
    const typed = body.slice(unit)
    const isLoop = unit.first.name === 'for' || /^include/.test(unit.first.name ?? '') || /\{%-?\s*for\s/.test(typed)
    if (!isLoop || linkedPosts.size === 0 || unit.first.name === 'capture') return undefined
    // The posts may stand on one line with their list's tags, but not within a sentence.
    const around =
      body.text.slice(body.lineAround(unit.start).start, unit.start) +
      body.text.slice(unit.end, body.lineAround(unit.end).end)
    if (!standsAlone(body, unit) && around.replace(/<[^<>]*>|\{%.*?%\}/g, '').trim() !== '') return undefined

    const linked = [...linkedPosts]
    const starts = (list: Entry[]): boolean => linked.every((post, index) => post === list[index])
    const covers = (list: Entry[]): boolean =>
      new Set(list).size === linked.length && list.every((post) => linkedPosts.has(post))
    const limitOf = (list: Entry[]): PostList => {
      const limit = Number(
        /\blimit: *(\d+)/.exec(unit.first.args)?.[1] ?? (linked.length < list.length ? linked.length : 0),
      )
      return limit > 0 ? { limit } : {}
    }
    if (variables.has('paginator')) return {}
    for (const [taxonomy, key] of TAXONOMIES.filter(([name]) => read.has(name))) {
      const terms = this.#terms[taxonomy]
      const name = new RegExp(`site\\.${taxonomy}(?:\\.([^\\s|]+)|\\[["']([^"']+))`).exec(unit.first.args)
      const named = terms.get(name?.[1] ?? name?.[2] ?? '')
      if (name && named && starts(named)) return { [key]: name[1] ?? name[2] ?? '', ...limitOf(named) }
      const isGrouped = variables.has(taxonomy) || !variables.has('posts')
      if (isGrouped && !name && covers([...terms.values()].flat()) && (!starts(posts) || variables.has(taxonomy)))
        return groupedList(taxonomy, typed)
    }
    const isFiltered =
      /\{%-?\s*(if|unless)\s[^%]*(categor|tag|lang)/.test(typed) || read.has('tags') || read.has('categories')
    if (covers(posts) || (starts(posts) && !isFiltered)) return limitOf(posts)
    for (const [taxonomy, key] of TAXONOMIES) {
      const [name] = [...this.#terms[taxonomy]].find(([, list]) => covers(list)) ?? []
      if (name !== undefined && (typed.includes(name) || read.has(taxonomy) || body.text.includes(name)))
        return { [key]: name }
    }
    return undefined
  }

  /** Puts a mark in the place of each list and of the `<ul>` around it, and reports the lists that are now plain text. */
  place(body: Body, units: Expanded[], read: Set<string>): Expanded[] {
    const { marks, site } = this.#templates
    const hasList = units.some(({ list }) => list)
    const lists = [...read].filter((name) => name !== 'page')
    return units.map((unit, index) => {
      const { list, variables, first } = unit
      if (list) {
        const [from, to] = [units[index - 1]?.end ?? 0, units[index + 1]?.start ?? body.text.length]
        const before = /<([uo]l|table|tbody|dl)\b[^<>]*>\s*$/.exec(body.text.slice(from, unit.start))
        const after = before && new RegExp(`^\\s*</${before[1]}>`).exec(body.text.slice(unit.end, to))
        const range = after ? { start: unit.start - before[0].length, end: unit.end + after[0].length } : {}
        const mark = marks.add({ markdown: postsContainer(list), fallback: unit.text, leavesHtml: true })
        const isAlone = standsAlone(body, { ...unit, ...range })
        return { ...unit, ...range, text: isAlone ? mark : `\n${mark}\n` }
      }
      // The links to further pages, and to the groups of a list, belong to the old list.
      const isPartOfList = variables.has('paginator') || (unit.text.includes('href="#') && first.name === 'for')
      if (hasList && isPartOfList && first.name !== undefined) return { ...unit, text: '' }
      const isLoop = /^(for|tablerow)$/.test(first.name ?? '')
      const sources = isLoop && variables.size === 0 ? lists : [...variables].filter((name) => name !== 'page')
      if (sources.length > 0 && unit.text.trim() !== '')
        site.findings.add('content', 'This was made from data or from other pages, and is now fixed text.', {
          ...body.placeOf(unit.start),
          value: sources.map((name) => `site.${name}`).join(', '),
          hint: 'To keep it up to date, make it a container with a view. The data is in resources/collections.',
        })
      return unit
    })
  }
}
