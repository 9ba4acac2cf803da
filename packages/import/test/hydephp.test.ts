import { describe, expect, test } from 'vitest'
import { importedOnce, PNG } from './support/import.ts'

const composer = (version: string) => JSON.stringify({ require: { 'hyde/framework': version } })

describe('a site of HydePHP 2', () => {
  const site = importedOnce({
    'composer.json': composer('^2.0'),
    '.env': 'SITE_NAME="Seed Bank"\nSITE_URL=https://seeds.example.org\nMAP_KEY=very-secret\n',
    'config/hyde.php': `<?php
use Hyde\\Facades\\{Author, Meta, Navigation};

return [
    'name' => env('SITE_NAME', 'HydePHP'),
    'url' => env('SITE_URL', 'http://localhost'),
    'pretty_urls' => true,
    'rss' => ['filename' => 'rss.xml', 'description' => env('SITE_NAME', 'HydePHP').' RSS Feed'],
    'output_directories' => [\\Hyde\\Pages\\MarkdownPost::class => 'news'],
    'meta' => [
        Meta::name('generator', 'HydePHP v'.Hyde\\Hyde::version()),
        Meta::name('map-key', env('MAP_KEY', 'none')),
        Meta::property('locale', 'en_GB'),
        Meta::name('built', exec('whoami')),
    ],
    'authors' => [
        'mr_hyde' => Author::create(name: 'Mr. Hyde'),
        'ada' => Author::create(name: 'Ada Green', website: 'https://ada.example.org'),
    ],
    'navigation' => Navigation::configure()
        ->setPagePriorities(['index' => 0, 'about' => 5, 'gone' => 7])
        ->setPageLabels(['index' => 'Home', 'about' => 'Who we are'])
        ->excludePages(['404'])
        ->addNavigationItems([Navigation::item('https://forum.example.org', 'Forum', 200), Navigation::item('about.html#team', 'Team')]),
];`,
    'config/docs.php': `<?php return [
      'sidebar' => ['header' => env('SITE_NAME').' Docs', 'order' => ['readme', 'storing', 'drying']],
      'exclude_from_search' => ['changelog', 'drying'],
    ];`,
    'config/markdown.php': "<?php return ['enable_blade' => true, 'extensions' => [\\Some\\MentionExtension::class]];",
    'app/Actions/RedirectsBuildTask.php': `<?php
class RedirectsBuildTask extends PostBuildTask {
    protected const MOVED = ['team' => 'about', 'docs/keeping' => 'storing'];

    public function handle(): void {
        foreach (self::MOVED as $from => $to) Redirect::create($from, $to);
        Redirect::create(path: 'chat.html', destination: 'https://chat.example.org');
        Redirect::create($this->lookUp(), 'about');
    }
}`,
    'app/Pages/Recipe.php': `<?php
class Recipe extends BaseMarkdownPage {
    public static string $sourceDirectory = '_recipes';
    public static string $outputDirectory = 'recipes';
    public static string $template = 'layouts.recipe';

    public static function byTitle() { return static::all()->sortByDesc(fn (self $recipe) => $recipe->title); }
}`,
    '_recipes/soup.md': '---\nserves: 4\n---\n# Soup',
    '_recipes/bread.md': '# Bread',
    'resources/views/layouts/recipe.blade.php': `@extends('hyde::layouts.app')
@section('content')
    <main>{{ $content }} Serves {{ $page->matter('serves', 2) }}.</main>
@endsection`,
    'resources/views/notice.blade.php': '<p>Open on {{ $day }}.</p>',
    'resources/views/vendor/hyde/layouts/footer.blade.php':
      "<footer>Ours: {!! Includes::markdown('footer') !!}</footer>",
    'resources/views/vendor/hyde/layouts/head.blade.php': `<meta charset="utf-8">
<title>{{ $page->title() }}</title>
@include('hyde::layouts.meta')
<link rel="preconnect" href="https://fonts.example.org">
{!! config('hyde.head') !!}`,
    'resources/views/vendor/hyde/layouts/docs.blade.php': '<html><body>{{ $article->renderBody() }}</body></html>',
    'resources/includes/footer.md': 'Kept **dry**',
    'resources/includes/head.html': '<meta name="robots" content="all">',
    'resources/includes/hours.md': 'From *nine*.',
    'resources/collections/team/ada.md': '---\nrole: Keeper\n---\nLikes **beans**.',
    '_pages/index.blade.php': `@php($title = 'Welcome')
@php($navigation = ['label' => 'Start'])
@extends('hyde::layouts.app')
@section('content')
    <h1>{{ $title }}</h1>
    @foreach(DataCollection::markdown('team') as $member)
        <div>{{ $member->matter('role') }}: {{ $member->markdown->toHtml() }}</div>
    @endforeach
    <p>{{ Recipe::byTitle()->pluck('title')->join(', ') }}</p>
    @include('hyde::components.blog-post-feed')
@endsection`,
    '_pages/about.md': `# About

[Blade]: @include('notice', ['day' => 'Monday'])

[Blade]: {{ Includes::markdown('hours') }}

[Blade]: {{ shell_exec('date') }}

\`\`\`md
[Blade]: {{ 1 + 1 }}
\`\`\`

{#first}
A first paragraph.

>info Ring the bell.

## Team`,
    '_posts/2024-03-01-opening.md': '---\nauthor: ada\nimage: door.png\n---\n# Opening',
    '_posts/stock.md': '---\ndate: 03/04/2024\ndraft: true\n---\n# Stock',
    '_posts/_plans.md': '# Plans',
    '_docs/index.md': '# Handbook',
    '_docs/care/01-drying.md': '# Drying',
    '_docs/care/storing.md': '# Storing',
    '_media/door.png': PNG,
    '_media/app.css': '/*! tailwindcss v4.1.0 */.flex{--tw-a:1;display:flex}',
  })

  test('every page is at its old address', () => {
    const pages = 'index about news/opening news/stock docs/index docs/drying docs/storing docs/search recipes/soup'
    expect(Object.keys(site.outputs)).toEqual(expect.arrayContaining(pages.split(' ').map((key) => `${key}.html`)))
    expect(site.outputs['rss.xml']).toContain('>https://seeds.example.org/news/opening</guid>')
  })

  test('only a file that starts with an underscore is a draft', () => {
    expect(site.files['_posts/plans.md']).toContain('draft: true')
    expect(site.outputs['news/plans.html']).toBeUndefined()
    expect(site.outputs['news/stock.html']).toContain('March 4, 2024')
  })

  test('the config holds what differs from the defaults, and no secret', () => {
    const config = site.files['hyde.config.ts']
    expect(config).toContain("name: 'Seed Bank'")
    expect(config).toContain("ada: { name: 'Ada Green', website: 'https://ada.example.org' }")
    expect(config).toContain("{ name: 'map-key', content: 'none' }")
    expect(config).toContain("{ property: 'og:locale', content: 'en_GB' }")
    expect(config).not.toMatch(/Mr\. Hyde|generator|gone|readme|changelog|RSS Feed/)
    expect(JSON.stringify(site.files)).not.toContain('very-secret')
    expect(site.findings).toContainEqual(expect.stringMatching(/^setting config\/hyde.php:14 Only running PHP/))
    expect(site.findings).toContainEqual(expect.stringContaining('[MentionExtension]'))
  })

  test('the menus keep their labels and their order', () => {
    const html = site.outputs['docs/drying.html']
    expect(html).toMatch(/>Start<.*>Who we are<.*>Docs<.*>Forum<.*href="..\/about#team"/s)
    expect(html).toMatch(/Seed Bank Docs.*>Storing<.*>Drying</s)
  })

  test('redirects are read from a build task, and the one that cannot be is reported', () => {
    expect(site.outputs['team.html']).toContain('url=about')
    expect(site.outputs['docs/keeping.html']).toContain('url=storing')
    expect(site.outputs['chat.html']).toContain('https://chat.example.org')
    expect(site.findings).toContainEqual(expect.stringMatching(/^address app\/Actions\/RedirectsBuildTask.php:8 /))
  })

  test('a Blade page gets front matter, and shows collections and posts', () => {
    expect(site.files['_pages/index.edge']).toMatch(
      /^---\ntitle: Welcome\nnavigation:\n {2}label: Start\n---\n@component/,
    )
    const html = site.outputs['index.html']
    expect(html).toContain('<h1>Welcome</h1>')
    expect(html).toContain('Keeper: <p>Likes <strong>beans</strong>.</p>')
    expect(html).toContain('<p>Soup, Bread</p>')
    expect(html).toContain('href="news/opening"')
  })

  test("the pages of a site's own class keep their layout", () => {
    expect(site.outputs['recipes/soup.html']).toContain('Serves 4.')
    expect(site.outputs['recipes/bread.html']).toContain('Serves 2.')
    expect(site.outputs['recipes/soup.html'].match(/<main/g)).toHaveLength(1)
  })

  test('Blade in Markdown still shows, but not inside code', () => {
    const html = site.outputs['about.html']
    expect(html).toContain('<p>Open on Monday.</p>')
    expect(html).toContain('From <em>nine</em>.')
    expect(html).toContain('<p id="first">A first paragraph.</p>')
    expect(site.files['_pages/about.md']).toContain("<!-- hyde-import: [Blade]: {{ shell_exec('date') }} -->")
    expect(site.files['_pages/about.md']).toContain('```md\n[Blade]: {{ 1 + 1 }}\n```')
    expect(site.findings).toContainEqual(expect.stringMatching(/^content _pages\/about.md:7 This PHP has no equal/))
  })

  test("edited vendor views add to Hyde's theme and leave it whole", () => {
    const html = site.outputs['docs/drying.html']
    expect(site.files['resources/views/slots/head.edge']).toBe(
      '<link rel="preconnect" href="https://fonts.example.org">\n',
    )
    expect(html).toContain('<footer>Ours: <p>Kept <strong>dry</strong></p>')
    expect(html).toContain('<meta name="robots" content="all">')
    expect(html).toContain('class="sidebar"')
    expect(site.findings).toContainEqual(expect.stringMatching(/layouts\/docs.blade.php This edited view/))
  })

  test('a site without classes of its own needs no Tailwind', () => {
    expect(Object.keys(site.files).filter((path) => path.endsWith('.css'))).toEqual([])
    expect(site.outputs['news/opening.html']).toContain('src="../media/door.png')
  })
})

describe('a site of HydePHP 1 with a design of its own', () => {
  const site = importedOnce({
    'composer.json': composer('^1.7'),
    '.env': 'SITE_URL=http://localhost:8080\n',
    '.github/workflows/build.yml': 'steps:\n  - run: echo "SITE_URL=https://garten.example.org/" > .env\n',
    'hyde.yml': 'name: Garten\nlanguage: de\nnavigation.subdirectories: dropdown\n',
    'config/hyde.php': `<?php return [
      'name' => 'HydePHP',
      'media_directory' => '_assets',
      'authors' => [Author::create('ada', 'Ada Grün')],
      'features' => [Features::bladePages(), Features::markdownPages(), Features::markdownPosts(), Features::documentationPages()],
    ];`,
    'app/Providers/AppServiceProvider.php': `<?php class AppServiceProvider extends ServiceProvider {
      public function boot() {
        $pages = new Paginator(MarkdownPost::getLatestPosts(), 1, 1, 'posts');
        foreach (range(1, $pages->totalPages()) as $number) $this->add(new InMemoryPage("posts/page-$number"));
      }
    }`,
    'resources/views/vendor/hyde/layouts/navigation.blade.php': `@php($menu = NavigationMenu::create())
<nav class="bg-leaf">
    @foreach($menu->items as $item)
        @if($item instanceof DropdownNavItem)
            <x-hyde::navigation.dropdown :label="$item->label" :items="$item->items"/>
        @else
            @include('hyde::components.navigation.navigation-link')
        @endif
    @endforeach
    <button @click="open = true">Menü</button>
</nav>`,
    'resources/assets/app.css': `@import '~hydefront/dist/hyde.css';
@import 'tippy.js/dist/tippy.css';
@import './cards.css';
@reference './tokens.css';
@tailwind base;
@tailwind components;
@tailwind utilities;`,
    'resources/views/vendor/hyde/components/post/article.blade.php':
      '<article>{{ $page->author }} <img src="{{ $page->image }}"> {!! $markdown !!}</article>',
    'resources/assets/tokens.css': '@plugin "./own.cjs";',
    'resources/assets/cards.css': '.card { @apply p-4 bg-opacity-50; background: url(leaf.png), url(./gone.png) }',
    'resources/assets/app.js': "import Alpine from 'alpinejs'\nAlpine.start()",
    'tailwind.config.js': `const colors = require('tailwindcss/colors')
require('node:fs').writeFileSync('ran.txt', 'yes')
module.exports = {
  theme: { extend: { colors: { leaf: '#14703a', soil: colors.amber[900] } } },
  plugins: [require('@tailwindcss/typography'), require('daisyui')],
}`,
    '_assets/leaf.png': PNG,
    '_assets/app.js': 'console.log("compiled")',
    '_pages/posts.blade.php': `@extends('hyde::layouts.app')
@section('content')
    <img class="text-soil" src="{{ Asset::mediaLink('leaf.png') }}">
    <a href="{{ Routes::get('posts/2023-05-01-bohnen') }}">Bohnen</a>
    @include('hyde::components.blog-post-feed')
@endsection`,
    '_pages/beete/nord.md': '# Nord',
    '_pages/raw.html': '<p>Not published.</p>',
    '_posts/2023-05-01-bohnen.md': '---\nauthor: ada\nimage: leaf.png\n---\nSie wachsen.',
    '_posts/erbsen.md': '# Erbsen',
    '_docs/01-saat.md': '# Saat',
  })

  test('a date or a number stays in the address', () => {
    expect(site.outputs['posts/2023-05-01-bohnen.html']).toMatch(/Ada Grün.*Sie wachsen/s)
    expect(site.outputs['docs/01-saat.html']).toContain('Saat')
    expect(site.outputs['posts.html']).toContain('<a href="posts/2023-05-01-bohnen.html">Bohnen</a>')
    expect(site.outputs['posts/page-2.html']).toContain('url=../posts.html')
  })

  test('hyde.yml wins over the PHP config, and the workflow gives the URL', () => {
    expect(site.files['hyde.config.ts']).toContain("name: 'Garten'")
    expect(site.files['hyde.config.ts']).toContain("url: 'https://garten.example.org'")
    expect(site.outputs['raw.html']).toBeUndefined()
  })

  test("pages and posts have the site's own frame, and the docs have Hyde's", () => {
    for (const page of ['posts.html', 'beete/nord.html', 'posts/erbsen.html']) {
      expect(site.outputs[page]).toMatch(/<nav class="bg-leaf">.*<summary[^>]*>Beete<.*>Nord</s)
      expect(site.outputs[page]).not.toContain('hyde/theme.css')
    }
    expect(site.outputs['docs/01-saat.html']).toContain('class="site-header"')
  })

  test('the styles build without the packages that they named', () => {
    const css = site.outputs['assets/app.css']
    expect(css).toContain('.bg-leaf{background-color:#14703a}')
    expect(css).toContain('--color-amber-900:')
    expect(css).toMatch(/\.card\{[^}]*padding/)
    expect(site.files['resources/assets/app.css']).not.toContain('hydefront')
    expect(site.files['resources/assets/tokens.css']).toMatch(/^\/\* hyde-import: @plugin/)
    for (const lost of ['daisyui', 'tippy.js', 'bg-opacity-50', 'gone.png'])
      expect(site.findings).toContainEqual(expect.stringMatching(new RegExp(`^setting .*${lost}`)))
  })

  test('the Tailwind config comes over as data, and is never run', () => {
    expect(site.files['tailwind.config.js']).not.toContain('require')
    expect(site.files['ran.txt']).toBeUndefined()
  })

  test('media keep their folder, and a script that needs packages stays compiled', () => {
    expect(site.outputs['posts.html']).toContain('src="assets/leaf.png?v=')
    expect(site.outputs['posts/2023-05-01-bohnen.html']).toContain('src="../assets/leaf.png')
    expect(site.outputs['posts.html']).toContain('src="assets/app.js?v=')
    expect(site.outputs['posts.html']).not.toContain('cdn.jsdelivr.net')
  })
})
