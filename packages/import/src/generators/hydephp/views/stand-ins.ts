/** What takes the place of one of HydePHP's views where a site's own views name it. */
export interface StandIn {
  /** For pages in Hyde's theme: the lines of Edge that do the same. */
  themed?: string[]
  /** For pages in a design of their own: a small view. The names in it that start with `old::` are HydePHP's. */
  plain?: string
}

const NOTHING: StandIn = { themed: [] }
const postList = (posts: string): string[] => [`@!component('hyde::components/post-list', { posts: ${posts} })`]
const inFrame = (inner: string): string => `@component('old::layouts/app', { content })
  <main id="content" data-hyde-content class="mx-auto w-full max-w-5xl px-6 py-12">
    ${inner}
  </main>
@end`

export const STAND_INS: Readonly<Record<string, StandIn>> = {
  'layouts/app': {
    plain: `<!doctype html>
<html lang="{{ config.language }}">
<head>
  @include('old::layouts/head')
</head>
<body id="app" class="flex min-h-screen flex-col dark:bg-gray-900 dark:text-white" x-data="{ navigationOpen: false }">
  @include('old::layouts/navigation')
  <div>{{{ $slots ? await $slots.main() : content }}}</div>
  @include('old::layouts/footer')
  @include('hyde::layouts/scripts')
</body>
</html>`,
  },
  'layouts/head': {
    themed: ["@include('hyde::layouts/head')"],
    plain: `<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{ Theme.documentTitle(Theme.titleOf(page)) }}</title>
<script>document.documentElement.classList.add('js'); try { if (localStorage['hyde-theme']) document.documentElement.dataset.theme = localStorage['hyde-theme'] } catch {}</script>
<link rel="icon" href="{{ Theme.favicon() ?? 'data:,' }}">
{{-- Without Hyde's theme, code blocks and callouts take their colours from here. --}}
<style>@layer hyde {
  :root { --color-info: #3b82f6; --color-success: #22c55e; --color-warning: #f59e0b; --color-danger: #ef4444 }
  .hyde-code { color-scheme: dark; color: #e2e8f0; --color-background: #1e293b; --color-surface: #1e293b; --color-border: #334155; --color-heading: #f8fafc; --color-muted: #94a3b8; --color-accent: #818cf8 }
  .hyde-code > pre { background: var(--color-surface) }
  .callout { border-inline-start: 4px solid var(--color-info); background: #8882; padding: 0.25em 1em }
}</style>
@include('old::layouts/meta')
@include('old::layouts/styles')
{{{ config.head }}}`,
  },
  'layouts/meta': { plain: "{{{ await slot('head') }}}\n@stack('head')" },
  'layouts/styles': {
    plain: `@if(Hyde.hasAsset('app.css'))\n  <link rel="stylesheet" href="{{ Hyde.asset('app.css') }}">\n@end`,
  },
  'layouts/scripts': { themed: ["@include('hyde::layouts/scripts')"] },
  'layouts/navigation': { themed: ["@include('hyde::layouts/navigation')"] },
  'layouts/footer': {
    themed: ["@include('hyde::layouts/footer')"],
    plain: `@if(config.footer)\n  <footer class="mt-auto p-4 text-center">{{{ await Theme.footer() }}}</footer>\n@end`,
  },
  'layouts/page': { plain: inFrame('<article class="prose dark:prose-invert mx-auto">{{{ content }}}</article>') },
  'layouts/post': { plain: inFrame("@include('old::components/post/article')") },
  'components/post/article': {
    plain: `<article class="prose dark:prose-invert mx-auto">
  <h1>{{ page.title }}</h1>
  <div>
    @includeIf(page.date, 'old::components/post/date')
    @includeIf(page.author, 'old::components/post/author')
    @includeIf(page.category, 'old::components/post/category')
  </div>
  @includeIf(page.image, 'old::components/post/image')
  {{{ content }}}
</article>`,
  },
  'components/post/date': { plain: '<time datetime="{{ page.date?.toISOString() }}">{{ page.date }}</time>' },
  'components/post/author': { plain: '· <a {{ html.attrs({ href: page.author?.website }) }}>{{ page.author }}</a>' },
  'components/post/category': { plain: '· {{ page.category }}' },
  'components/post/description': { plain: '<p>{{ page.description }}</p>' },
  'components/post/image': { plain: "@!component('hyde::components/featured-image', { image: page.image })" },
  'components/blog-post-feed': {
    themed: postList('posts ?? MarkdownPost.getLatestPosts()'),
    plain: `@each(post in (posts ?? MarkdownPost.getLatestPosts()))\n  @include('old::components/article-excerpt')\n@end`,
  },
  'components/article-excerpt': {
    themed: postList('[post]'),
    plain: `<article class="my-8">
  <h2 class="text-2xl font-bold"><a href="{{ post.getLink() }}">{{ post.title }}</a></h2>
  <p class="opacity-75">{{ [post.date, post.author].filter(Boolean).join(' · ') }}</p>
  <p>{{ post.description }}</p>
</article>`,
  },
  'components/link': { plain: '<a {{ $props.toAttrs() }}>{{{ await $slots.main() }}}</a>' },
  'components/navigation/navigation-brand': {
    plain: `<a href="{{ Routes.get('index') }}" class="px-4 font-bold">{{ config.name }}</a>`,
  },
  'components/navigation/navigation-link': {
    plain: `<a href="{{ item }}" class="block py-1 aria-[current]:font-bold" {{ html.attrs({ 'aria-current': item.isActive() && 'page' }) }}>{{ item.getLabel() }}</a>`,
  },
  'components/navigation/dropdown': {
    plain: `<details class="relative">
  <summary class="cursor-pointer py-1">{{ label }}</summary>
  <div class="z-50 bg-white px-3 py-2 whitespace-nowrap shadow md:absolute md:right-0 dark:bg-gray-800">
    @each(item in items)
      @!component('old::components/navigation/navigation-link', { item })
    @end
    {{{ await $slots.main() }}}
  </div>
</details>`,
  },
  'components/navigation/theme-toggle-button': {
    plain: '<button type="button" class="px-2" onclick="toggleTheme()" aria-label="{{ words.darkTheme }}">◐</button>',
  },
  'components/skip-to-content-button': {
    ...NOTHING,
    plain: '<a href="#content" class="sr-only focus:not-sr-only">{{ words.skipToContent }}</a>',
  },
  // Hyde's own search and breadcrumbs come through slots.
  'components/breadcrumbs': NOTHING,
  'components/docs/search-modal': NOTHING,
  'components/docs/search-widget': NOTHING,
  'components/docs/search-scripts': NOTHING,
}
