import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { elementsIn, imagesIn, linksIn } from '../../../test/support/html.ts'
import { hyde } from '../../../test/support/run.ts'
import { importedOnce, importSite, PNG } from './support/import.ts'

// What holds whatever the generator is. Jekyll and MkDocs only serve to make such sites.

const page = (matter, body = 'Text') => `---\n${matter}\n---\n${body}\n`

describe('pages that Hyde would refuse as they are', () => {
  const site = importedOnce({
    '_config.yml':
      'title: Seeds\nurl: https://example.org\npermalink: /:year/:title/\nplugins: [jekyll-redirect-from, jekyll-feed]\n',
    '_posts/2020-01-01-review.md': page('title: First # the first of all\ntags: [a,   b]\nlayout: fancy'),
    '_posts/2021-01-01-review.md': page('title: Second\nredirect_from: [/old/, /about/, /Older/, /older/]'),
    '_posts/2022-01-01-odd.md': page('title: Odd\ndescription: [a, b]\nredirect_from: /old/'),
    '_posts/2023-01-01-marked.md': page('title: Marked\ndraft: true'),
    '_drafts/idea.md': page('title: Idea', '![](/private/plan.png)'),
    'about.md': page('title: About\npermalink: /about/'),
    'about-again.md': page('title: Again\npermalink: /About/'),
    'rule.md': page('layout: fancy', '---\n\nkey: value\n\n---'),
    'broken.md': page('title: Rock: paper\nsummary: Kept'),
    'pasted.md': page('title: Pasted', 'From a \0terminal'),
    '_drafts/copy.md': page('permalink: /demo/'),
    'demo/index.html': '<!doctype html><title>Demo</title>',
    'private/plan.png': PNG,
  })

  test('keep their addresses, by one pattern', () => {
    const posts = ['2020/review', '2021/review', '2022/odd', '2023/marked']
    expect(posts.filter((post) => !site.outputs[`${post}/index.html`])).toEqual([])
    expect(site.files['hyde.config.ts']).toContain("MarkdownPost: '/:year/:slug/'")
    expect(
      Object.entries(site.files).filter(([path, text]) => path.startsWith('_posts/2') && text.includes('permalink')),
    ).toEqual([])
  })

  test('keep the spelling and the comments of their front matter', () => {
    expect(site.files['_posts/2020-01-01-review.md']).toMatch(
      /^---\ntitle: First # the first of all\ntags: \[a, {3}b\]\n(guid: .*\n)?---\nText\n$/,
    )
  })

  test('have a key of the wrong type under another name', () => {
    expect(site.files['_posts/2022-01-01-odd.md']).toContain('old_description:')
    expect(site.findings).toContainEqual(
      expect.stringMatching(/^content _posts\/2022-01-01-odd\.md:3 .*"old_description"/),
    )
  })

  test('keep what can be read of broken front matter, and a rule at their start stays one', () => {
    expect(elementsIn(site.outputs['broken/index.html'], 'h1')[0].text).toBe('Rock: paper')
    expect(site.outputs['rule/index.html']).toContain('key: value')
  })

  test('keep their text if it holds a stray NUL', () => {
    expect(site.outputs['pasted/index.html']).toContain('From a terminal')
  })

  test('are both kept if their addresses differ only in letter case', () => {
    const titles = Object.values(site.outputs).flatMap((html) => elementsIn(html, 'h1').map(({ text }) => text))
    expect(titles).toEqual(expect.arrayContaining(['About', 'Again']))
    expect(site.findings).toContainEqual(
      expect.stringMatching(/^address about(-again)?\.md Another page has this address/),
    )
  })

  test('give a contested redirect to one of them, and none hides a page', () => {
    expect(site.outputs['old/index.html']).toMatch(/url=\.\.\/202[12]\//)
    expect(site.findings).toContainEqual(expect.stringMatching(/This redirect is left out.*\[\/old\/\]/))
    expect(site.findings).toContainEqual(expect.stringMatching(/This redirect is left out.*\[\/about\/\]/))
  })

  test('count a redirect as lost if it differs from another only in letter case', () => {
    expect(site.findings).toContainEqual(expect.stringMatching(/^address .*only in letter case\. \[\/older\/\]/))
    expect(site.report.addresses.lost).toBeGreaterThanOrEqual(1)
  })

  test('take no address from a published file if they are drafts', () => {
    expect(site.outputs['demo/index.html']).toContain('<title>Demo</title>')
  })

  test('stay drafts, and build as drafts too', async () => {
    expect(Object.keys(site.outputs).filter((path) => path.includes('idea'))).toEqual([])
    const { errors, outputs } = await site.project.build({ drafts: true })
    expect(errors).toEqual([])
    expect(Object.keys(outputs)).toContainEqual(expect.stringMatching(/^\d{4}\/idea\/index\.html$/))
  })
})

describe('links', () => {
  const site = importedOnce({
    'mkdocs.yml': 'site_name: Seeds\nsite_url: https://example.org/seeds/\n',
    'docs/index.md':
      '# Seeds\n\n[a](_notes.md "Title") [b](guide/sowing.md#etape-1) [c][ref] `[d](_notes.md)`\n\n[ref]: <_notes.md>\n',
    'docs/_notes.md': '# Notes\n\n[Home](/seeds/) [Sowing](../guide/sowing/)',
    'docs/guide/sowing.md':
      '# Sowing\n\n## Étape 1\n\n## Étape 2\n\n## Été `__a__`\n\n[Up](https://example.org/seeds/guide/sowing/#ete-__a__) <img src="../my%20bean.png" alt=""> <a href=../../_notes/>Notes</a> [Demo](demo.html)\n',
    'docs/guide/my bean.png': PNG,
    'docs/guide/unused.pdf': 'PDF',
    'docs/guide/demo.html': '<!doctype html><title>Demo</title><script src="demo.js"></script>',
    'docs/guide/demo.js': '',
  })

  test('follow a file that had to be renamed, but not inside code', () => {
    expect(site.files['_docs/index.md']).toBe(
      '# Seeds\n\n[a](notes.md "Title") [b](guide/sowing.md#etape-1) [c][ref] `[d](_notes.md)`\n\n[ref]: notes.md\n',
    )
    expect(linksIn(site.outputs, 'index.html').slice(0, 3)).toEqual(['_notes/', 'guide/sowing/#etape-1', '_notes/'])
  })

  test('to a heading keep working, and only that heading changes', () => {
    expect(site.files['_docs/guide/sowing.md']).toContain('## Étape 1 {#etape-1}\n\n## Étape 2\n')
  })

  test('that were written for the address work, and none is dead', () => {
    expect(imagesIn(site.outputs, 'guide/sowing/index.html')).toEqual(['guide/my bean.png'])
    expect(site.report.deadLinks).toBe(0)
  })

  test('are not needed for a file to keep its address', () => {
    expect(Object.keys(site.outputs)).toEqual(
      expect.arrayContaining(['guide/unused.pdf', 'guide/demo.html', 'guide/demo.js']),
    )
  })
})

test('whatever its files are called, a manual keeps every address and every link', async () => {
  const name = fc.constantFrom(
    'a',
    'B',
    '01-a',
    '02-a',
    '_a',
    'my page',
    'c#',
    '100%',
    'v1.2',
    '中文',
    'é',
    'posts',
    'docs',
    'x:y',
    '2020-01-02-a',
    'tags',
    "it's",
  )
  const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'))
  const paths = [...new Set(fc.sample(path, { seed: 7, numRuns: 120 }))]
  const linkTo = (from, to) =>
    `[x](${'../'.repeat(from.split('/').length - 1) || './'}${to.split('/').map(encodeURIComponent).join('/')}.md)`
  const next = (index) => paths[(index + 1) % paths.length]
  const pages = paths.map((each, index) => [`docs/${each}.md`, `# Page ${index}\n\n${linkTo(each, next(index))}\n`])
  const { outputs, report } = await importSite({ 'mkdocs.yml': 'site_name: Names', ...Object.fromEntries(pages) })

  expect(report).toMatchObject({ isBuilt: true, deadLinks: 0, addresses: { lost: 0, redirected: 0 } })
  for (const [index, each] of paths.entries()) {
    const address = `${each}/index.html`
    expect(elementsIn(outputs[address], 'h1')[0].text).toBe(`Page ${index}`)
    const link = elementsIn(outputs[address], 'a', 'prose').find(({ text }) => text === 'x').href
    const base = `https://host/${address.split('/').map(encodeURIComponent).join('/')}`
    expect(decodeURIComponent(new URL(link, base).pathname)).toBe(`/${next(index)}/`)
  }
})

test('a line that stops the build becomes a comment, and the rest of the page is built', async () => {
  const { code, files, outputs, findings } = await importSite({
    '.vitepress/config.js': 'export default {}',
    'index.md': '# Seeds\n\nBefore\n\n<<< ./sow.js#nowhere\n\nAfter\n',
    'sow.js': 'sow()\n',
  })

  expect(code).toBe(0)
  expect(Object.values(files).join()).toMatch(/<!-- hyde-import: <<< \S*sow\.js#nowhere -->/)
  expect(outputs['index.html']).toMatch(/Before[\s\S]*After/)
  expect(findings).toContainEqual(expect.stringMatching(/^content \S*index\.md:5 /))
})

test('the plain redirects that a site left to its host come over, and its other rules are reported', async () => {
  const { files, findings, project } = await importSite({
    'site/mkdocs.yml': 'site_name: Seeds',
    'site/docs/sowing.md': '# Sowing',
    'site/_redirects': '# Moved\n/sow /sowing/\n/api/* https://api.example.org/:splat 200\n/lost /nowhere\n',
    'netlify.toml': '[[redirects]]\nfrom = "/chat"\nto = "https://chat.example.org"\nstatus = 302\n',
    'vercel.json':
      '{ "redirects": [{ "source": "/seed.html", "destination": "/sowing#top" }, { "source": "/a/:b", "destination": "/" }] }',
  })

  expect(files['config/redirects.ts'].split('\n').slice(3, -2)).toEqual([
    "  '/sow': '/sowing/',",
    "  '/lost': '/nowhere',",
    "  '/chat': { to: 'https://chat.example.org', status: 302 },",
    "  '/seed.html': '/sowing/#top',",
  ])
  expect(findings.filter((line) => line.startsWith('address')).map((line) => line.split(' ')[1])).toEqual([
    'site/_redirects:3',
    'vercel.json',
  ])
  // What was dead before does not fail the guard.
  expect((await hyde(project.root, ['redirects:check'])).stdout).toContain('none is lost')
})

test('a heading keeps an id that its badge was part of', async () => {
  const { report, files } = await importSite({
    '.vitepress/config.js': 'export default {}',
    'sowing.md':
      '# Sowing\n\n[Up](#beans-new) [Down](#peas)\n\n## Beans <Badge type="tip">New</Badge>\n\n## Peas <Badge text="Old" />\n',
  })

  expect(report.deadLinks).toBe(0)
  expect(files['_docs/sowing.md']).toContain('## Peas <Badge text="Old" />\n')
})
