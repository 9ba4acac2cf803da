import { describe, expect, test } from 'vitest'
import { elementsIn, imagesIn, linksIn, pagesOf } from '../../../test/support/html.ts'
import { importedOnce, importSite, PNG } from './support/import.ts'

describe('a manual', () => {
  const site = importedOnce({
    '.vitepress/config.mts': `import { defineConfig } from 'vitepress'
import { scan } from 'scanner'
import { guide } from './sidebar'
export default defineConfig({
  title: 'Seeds', base: '/seeds/', srcDir: 'src', srcExclude: ['**/TODO.md'],
  rewrites: { 'packages/:name/readme.md': 'api/:name.md' },
  sitemap: { hostname: 'https://example.org' },
  head: [['meta', { name: 'theme-color', content: '#14703a' }], ['link', { rel: 'icon', href: '/seeds/leaf.png' }]],
  buildEnd: ({ outDir }) => write(join(outDir, 'blog.rss')),
  themeConfig: {
    logo: '/leaf.png',
    socialLinks: [{ icon: 'github', link: 'https://github.com/gardener' }],
    footer: { message: 'Grown by <b>us</b>' },
    nav: [{ text: 'Handbook', link: '/guide/02-Sowing' }, { text: 'Reference', link: '/api/bean' }],
    sidebar: {
      '/api/': [{ text: 'Bean', link: '/api/bean' }, scan('api')],
      '/guide/': { base: '/guide/', items: guide },
    },
  },
})`,
    '.vitepress/sidebar.ts':
      "export const guide = [{ text: '<b>Sow</b>', link: '02-Sowing' }, { text: 'Read', link: 'README.md' }]",
    'src/index.md': `---
layout: home
hero:
  name: Seeds
  tagline: Grow<br>your <b>own</b>
  image: /leaf.png
  actions: [{ theme: brand, text: Start, link: /guide/02-Sowing }]
features:
  - { title: Fast, details: 'Up in <em>days</em>', icon: '<img src="/leaf.png">', badge: New }
  - { title: Round, icon: '<svg viewBox="0 0 2 2"><circle r="1"/></svg>' }
---`,
    'src/guide/02-Sowing.md':
      '# Sowing\n\n[Depth](./README#_2-cm-deep) [API](/api/bean.html#defineBed)\n\n![Bed](./bed.png) ![Leaf](/leaf.png)',
    'src/guide/README.md': '---\ndraft: true\nslug: other\n---\n# Read me\n\n## 2 cm, deep',
    'src/guide/_notes.md': '# Notes',
    'src/guide/TODO.md': '# To do',
    'src/guide/bed.png': PNG,
    'src/packages/bean/readme.md': '# Bean\n\n## defineBed()',
    'src/plants/[name].md': '# About {{ $params.name }}\n\n<!-- @content -->',
    'src/plants/[name].paths.js':
      "export default { paths: () => ['pea', 'leek'].map((name) => ({ params: { name }, content: 'Water the ' + name })) }",
    'src/remote/[id].md': '# Remote',
    'src/remote/[id].paths.js': "export default { paths: async () => (await fetch('/ids')).json() }",
    'src/blog/spring.md': '---\ntitle: Spring\ndate: 2025-03-01\n---\nIt is here.',
    'src/public/leaf.png': PNG,
    'src/public/demo/index.html': '<p>Demo</p>',
  })

  test('every page is at its old address, after rewrites and with dynamic routes', () => {
    const pages = [
      'index',
      'guide/02-Sowing',
      'guide/README',
      'guide/_notes',
      'api/bean',
      'plants/pea',
      'plants/leek',
      'blog/spring',
      'demo/index',
    ]
    expect(pagesOf(site.outputs)).toEqual(expect.arrayContaining(pages.map((page) => `${page}.html`)))
    expect(site.outputs['guide/TODO.html']).toBeUndefined()
    expect(site.files['_docs/plants/pea.md']).toContain('# About pea\n\nWater the pea')
  })

  test('a dated page in a blog folder is a post, and the feed keeps its address', () => {
    expect(site.outputs['blog.rss']).toContain('https://example.org/seeds/blog/spring.html')
  })

  test('links reach the headings that VitePress named, and images show', () => {
    expect(site.outputs['guide/README.html']).toContain('id="_2-cm-deep"')
    expect(site.outputs['guide/02-Sowing.html']).toContain('api/bean.html#definebed"')
    expect(imagesIn(site.outputs, 'guide/02-Sowing.html')).toEqual(
      expect.arrayContaining(['guide/bed.png', 'leaf.png']),
    )
    expect(site.findings.filter((finding) => finding.startsWith('link'))).toEqual([])
  })

  test('the sidebars are groups of one tree, named and ordered as in the main menu', () => {
    const config = (site.files['config/sidebar.ts'] ?? site.files['hyde.config.ts']).split('sidebar:').at(-1)
    expect(config).toMatch(/Handbook.*'Sow'.*'Read'.*api\/bean/s)
  })

  test('the name, URL, tags, social links and footer come over', () => {
    for (const part of [
      "name: 'Seeds'",
      "url: 'https://example.org/seeds'",
      "'theme-color': '#14703a'",
      "logo: 'leaf.png'",
    ])
      expect(site.files['hyde.config.ts']).toContain(part)
    expect(site.outputs['index.html']).toContain('https://github.com/gardener')
    expect(site.outputs['index.html']).toContain('Grown by <b>us</b>')
  })

  test('the home page has its hero and cards, with no HTML as text', () => {
    expect(site.outputs['index.html']).toContain('Grow your own')
    expect(site.outputs['index.html']).toContain('Up in days')
    expect(site.outputs['index.html']).not.toContain('&lt;')
    expect(imagesIn(site.outputs, 'index.html').join()).toContain('media/icons/feature-1.svg')
  })

  test('what cannot come over is reported with its place', () => {
    for (const pattern of [
      /^setting \.vitepress\/config\.mts:16 .*the sidebar.*\[scan\('api'\)\]/,
      /^address src\/remote\/\[id\]\.md No page of this dynamic route/,
      /src\/index\.md:8 .*\[badge: New\]/,
    ])
      expect(site.findings).toContainEqual(expect.stringMatching(pattern))
  })
})

describe('a site with languages', () => {
  const site = importedOnce({
    '.vitepress/config/index.ts': `export default {
  title: 'Garden',
  rewrites: (path) => path.replace(/^en\\//, ''),
  locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'Français', lang: 'fr-FR', title: 'Jardin' }, de: { link: 'https://example.org/de' } },
}`,
    'fr/config.ts': "export default { themeConfig: { sidebar: [{ text: 'Les semis', link: '/fr/sowing' }] } }",
    'en/index.md': '# Garden',
    'en/sowing.md': '# Sowing',
    'fr/index.md': '# Jardin\n\n[Semer](/fr/sowing)',
    'fr/sowing.md': '# Semer',
  })

  test('each folder is a language, with its own name and sidebar', () => {
    expect(site.files['_docs/fr/sowing.md']).toBe('# Semer')
    expect(elementsIn(site.outputs['fr/sowing.html'], 'html')[0].lang).toBe('fr')
    expect(site.outputs['fr/sowing.html']).toMatch(/Jardin.*Les semis/s)
    expect(site.outputs['sowing.html']).not.toContain('Les semis')
    expect(linksIn(site.outputs, 'fr/index.html')).toContain('fr/sowing.html')
  })

  test('a language that is only a link to another site gets no pages', () => {
    expect(site.outputs['de/sowing.html']).toBeUndefined()
  })
})

test('a site with no root language keeps all its languages in folders', async () => {
  const { files, outputs } = await importSite({
    '.vitepress/config.js': "export default { lang: 'ja', locales: { en: { lang: 'en' }, ja: { lang: 'ja' } } }",
    'index.md': "<script setup>\nlocation.replace('/ja/')\n</script>",
    ...Object.fromEntries(['en/index', 'en/a', 'ja/index', 'ja/a'].map((name) => [`${name}.md`, `# ${name}`])),
  })
  expect(files['_docs/a.md']).toBe('# ja/a')
  expect(files['_docs/index.md']).toBe('# ja/index')
  expect(pagesOf(outputs)).toEqual(expect.arrayContaining(['index.html', 'ja/index.html', 'ja/a.html', 'en/a.html']))
})

test('the pages come over even if the config cannot be read', async () => {
  const { outputs, findings } = await importSite({ '.vitepress/config.js': 'export default {', 'a.md': '# A' })
  expect(outputs['a.html']).toContain('<h1')
  expect(findings).toContainEqual(expect.stringMatching(/^build \.vitepress\/config\.js:1 The config cannot/))
})
