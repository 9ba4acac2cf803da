import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { hyde, REPOSITORY, run, temporarySite } from './support/run.ts'

const EXAMPLES = join(REPOSITORY, 'examples')
const NAMES = readdirSync(EXAMPLES).filter((name) => existsSync(join(EXAMPLES, name, 'package.json')))

const read = (...path) => readFileSync(join(...path), 'utf8')
const outputOf = (name) => (path) => read(EXAMPLES, name, '_site', path)
const mainOf = (html) => /<main.*<\/main>/s.exec(html)[0]
const allOf = (pattern, text) => [...text.matchAll(pattern)].map((match) => match[1])

const builds = {}
beforeAll(async () => {
  for (const name of NAMES) {
    builds[name] = await run('npm', ['run', '-s', 'build', '--', '--strict'], { cwd: join(EXAMPLES, name) })
  }
})

test.each(NAMES)('%s builds under --strict with its own script, and has no dead link', async (name) => {
  expect(builds[name].code, builds[name].stderr).toBe(0)
  const { code, stdout } = await hyde(join(EXAMPLES, name), ['validate', '--json'])
  expect([code, JSON.parse(stdout)]).toEqual([0, []])
})

describe('the blog', () => {
  const output = outputOf('blog')

  test('lists its posts newest first, on the home page and in the feed', () => {
    const posts = [
      'link-previews',
      'hold-the-place',
      'small-screens/index',
      'bundles/index',
      'same-bytes',
      'dark-mode',
      'content-hashes',
      'relative-links',
    ]
    expect(allOf(/href="posts\/([\w/-]+)\.html"/g, mainOf(output('index.html')))).toEqual(posts.slice(0, 5))
    expect(allOf(/<guid>https:\/\/example.org\/posts\/([\w/-]+)\.html/g, output('feed.xml'))).toEqual(posts)
    expect(allOf(/href="..\/posts\/([\w/-]+)\.html"/g, mainOf(output('tags/css.html')))).toEqual([
      posts[1],
      ...posts.slice(5, 7),
    ])
  })

  test('gives a post its category, author, image and highlighted code', () => {
    const post = mainOf(output('posts/dark-mode.html'))
    expect(post).toContain('<a href="../categories/styling.html">Styling</a>')
    expect(post).toContain('<a href="../authors/hyde.html">The Hyde project</a>')
    expect(post).toContain('<img src="../media/dark-mode.svg" alt="A browser window')
    expect(post).toMatch(/theme\.css<\/figcaption>.*<span style="color:[^"]+">color-scheme</s)
  })

  test("keeps a post's pictures beside it", () => {
    expect(allOf(/<img src="([^"]+)"/g, mainOf(output('posts/bundles/index.html')))).toEqual([
      'cover.svg',
      'published.svg',
    ])
    expect(output('posts/bundles/published.svg')).toContain('<svg')
    expect(output('index.html')).toContain('src="posts/bundles/cover.svg"')
  })

  test('gives its photos resized copies, and a card to the post without an image', () => {
    const copies = allOf(/srcset="[./]+media\/resized\/(\w+)-400-/g, output('posts/small-screens/index.html'))
    expect(copies).toEqual(['ridges', 'lake', 'dunes'])
    const [card] = allOf(
      /og:image" content="https:\/\/example.org\/(media\/cards\/[^"]+)/g,
      output('posts/link-previews.html'),
    )
    expect(output(card).slice(1, 4)).toBe('PNG')
  })

  test('has a post whose code gives the links in its table', () => {
    const source = read(EXAMPLES, 'blog/_posts/2025-01-14-relative-links.md')
    const linkBetween = new Function(`${/```js\n(.*?)```/s.exec(source)[1]}; return linkBetween`)()
    const rows = [...source.matchAll(/^\| `(.+)` \| `(.+)` \| `(.+)` \|$/gm)].map((match) => match.slice(1))
    expect(rows).toHaveLength(3)
    for (const [from, to, link] of rows) expect(linkBetween(from, to)).toBe(link)
  })

  test('makes pages of JSON files, and one of a data collection', () => {
    expect(output('colophon.html')).toContain('<td><code>@hyde/json-pages</code></td>')
    expect(output('glossary.html')).toContain('<dt><a href="posts/content-hashes.html">Cache busting</a></dt>')
    expect(allOf(/<cite>(.*?)<\/cite>/g, output('testimonials.html'))).toEqual([
      'Of Studies',
      'An Essay on Criticism',
      'The Elements of Style',
    ])
    expect(output('testimonials.html')).toContain('<p>Vigorous writing is concise.</p>')
  })

  test('has a menu, a redirect and a search index', () => {
    const header = /<header class="site-header">.*?<\/header>/s.exec(output('about.html'))[0]
    for (const page of ['posts', 'docs/index', 'testimonials', 'colophon']) expect(header).toContain(`"${page}.html"`)
    expect(header).not.toContain('glossary')
    expect(output('about.html')).toContain('<meta name="description" content="What this site is,')
    expect(output('blog/index.html')).toMatch(/http-equiv="refresh"[^>]*posts\.html/)
    expect(JSON.parse(output('pagefind/pagefind-entry.json')).languages.en.page_count).toBeGreaterThan(8)
  })
})

describe('the manual', () => {
  const output = outputOf('docs')

  test('has every file of docs/ as a page that the sidebar leads to', () => {
    const sources = readdirSync(join(REPOSITORY, 'docs'), { recursive: true }).filter((path) => path.endsWith('.md'))
    const sidebar = /<div class="site-sidebar">.*?<main/s.exec(output('docs/concepts.html'))[0]
    expect(sources.length).toBeGreaterThan(15)
    for (const source of sources) {
      const path = source.replace(/^.*\/\d+-/, '').replace(/md$/, 'html')
      const title = /^# (.*)/.exec(read(REPOSITORY, 'docs', source))[1].replaceAll('`', '')
      expect(output(`docs/${path}`)).toContain(`<title>${title}`)
      expect(sidebar).toContain(`href="${path}"`)
    }
  })

  test('has highlighted code and a search index', () => {
    expect(output('docs/getting-started.html')).toMatch(
      /hyde\.config\.ts<\/figcaption>.*<span style="color:[^"]+">import</s,
    )
    expect(JSON.parse(output('pagefind/pagefind-entry.json')).languages.en.page_count).toBeGreaterThan(15)
  })
})

test('the Tailwind example has its own design in place of the theme', () => {
  const output = outputOf('tailwind')
  for (const path of ['index.html', 'about.html', 'posts.html', 'posts/rock-pool.html', '404.html']) {
    expect(output(path)).toMatch(/media\/app\.css\?v=.*<script type="module" src="[^"]*media\/app\.js\?v=/s)
    expect(output(path)).not.toContain('hyde/theme')
  }
  for (const rule of ['.prose{', '.dark\\:bg-teal-900', 'url(assets/wave-'])
    expect(output('media/app.css')).toContain(rule)
})

describe('the recipes', () => {
  const output = outputOf('recipes')

  test('are pages of their own type, with structured data and an index of ingredients', () => {
    const soup = output('recipes/lentil-soup.html')
    expect(soup).toMatch(/Serves 4 · 40 minutes.*<strong>250 g<\/strong> red lentils.*href="flatbread.html"/s)
    expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(soup)[1])).toMatchObject({
      '@type': 'Recipe',
      totalTime: 'PT40M',
      recipeIngredient: expect.arrayContaining(['2 cloves garlic']),
    })
    const recipesIn = (html) => allOf(/href="recipes\/([\w-]+)\.html"/g, html)
    expect(recipesIn(mainOf(output('index.html')))).toEqual(['garlic-spaghetti', 'flatbread', 'lentil-soup'])
    expect(recipesIn(/<dt>garlic<\/dt>.*?<dt>/s.exec(output('ingredients.html'))[0])).toEqual([
      'garlic-spaghetti',
      'lentil-soup',
    ])
  })

  test('are refused with file and cause when a fact is missing or wrong', async () => {
    const extension = JSON.stringify(join(EXAMPLES, 'recipes/cookbook/index.ts'))
    const { errors } = await temporarySite({
      'hyde.config.ts': `import Cookbook from ${extension}\nexport default { extensions: [Cookbook] }`,
      '_recipes/tea.md': '---\nserves: 1\nminutes: 4\n---',
      '_recipes/toast.md': '---\nserves: a few\n---',
    }).build()
    expect(errors).toMatchObject([
      { file: '_recipes/tea.md', message: 'A recipe needs "ingredients".' },
      { file: '_recipes/toast.md', line: 2, message: '"serves" must be a number.' },
    ])
  })
})
