import { type Arguments, opening } from '../../text/markdown.ts'

// Hugo's themes list the pages of a section by themselves. In Hyde, a container with one of these views does.

const VIEWS = {
  'child-pages': `{{-- Lists the pages in this page's folder, and the index of each folder in it. --}}
@let(folder = page.keyInScope.replace(/[^/]*$/, ''))
@let(below = page.pageClass.all().filter((each) => each !== page && each.keyInScope.startsWith(folder)).toArray())
@let(folders = below.map((each) => each.keyInScope).filter((key) => key.endsWith('/index')).map((key) => key.slice(0, -5)))
@let(children = below.filter(({ keyInScope: key }) => !folders.some((inner) => key.startsWith(inner) && key !== inner + 'index')))
<ul>
  @each(child in children.toSorted((a, b) => (a.navigation.priority ?? 999) - (b.navigation.priority ?? 999)))
    <li><a href="{{ child.getLink() }}">{{ child.title }}</a></li>
  @end
</ul>
`,
  'post-list': `{{-- Lists all posts, those of one folder of _posts, or those with one term of a taxonomy. --}}
@let(term = args.term?.toLowerCase())
@let(hasTerm = (post) => [post.matter.get(args.taxonomy)].flat().some((name) => String(name).toLowerCase() === term))
@let(isInFolder = (post) => !args.folder || post.sourcePath?.includes('/' + args.folder + '/'))
<ul>
  @each(post in MarkdownPost.getLatestPosts().filter((post) => isInFolder(post) && (!term || hasTerm(post))))
    <li><a href="{{ post.getLink() }}">{{ post.title }}</a> <small>{{ post.date ?? '' }}</small></li>
  @end
</ul>
`,
  'term-list': `{{-- Lists all tags, categories or authors. --}}
<ul>
  @each(term in Blog.terms(args.taxonomy))
    <li><a href="{{ Blog.route(args.taxonomy, term.name) }}">{{ term.name }}</a> ({{ term.posts.length }})</li>
  @end
</ul>
`,
}

/** The container for a list. Its view is added to `views`. */
export function listContainer(views: Map<string, string>, name: keyof typeof VIEWS, args: Arguments = {}): string {
  views.set(name, VIEWS[name])
  return `${opening(name, '', args)} :::`
}
