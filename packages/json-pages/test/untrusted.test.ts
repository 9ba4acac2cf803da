import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { describeInBrowser } from '../../../test/support/browser.ts'
import { added, json, messages, siteWithApi, startApi } from './api.ts'

const MARKUP = '"><img src=x onerror="window.ran=1"></title></script><script>window.ran=1</script>'
const CONTENT = [
  '# ![</h1><img src=x onerror=window.ran=1>](x)',
  '**Kept** {{ 6 * 7 }} @include("hyde::layouts/footer")',
  '<script>window.ran=1</script>',
  '<img src=x onerror="window.ran=1"> <svg onload="window.ran=1"></svg> <iframe srcdoc="x"></iframe>',
  '<style>body{display:none}</style><form action=x><button>Go</button></form><base href=x><meta http-equiv=refresh>',
  '[a](javascript:void(0)) <a href=" JaVa&#9;script:void(0)">b</a> [c](data:text/html,x) <vbscript:x>',
  '[d](./javascript:void(0)) [e](/javascript:void(0)) [f](javascript%3Avoid(0)) [g](/./javascript:void(0))',
  '## Heading {onclick="window.ran=1" style="color:red" #hydeMain}',
  '[h](x){href="javascript:void(0)"} ![i](x){onerror="window.ran=1"}',
  '```\n// filepath: <img src=x onerror="window.ran=1">\n```',
].join('\n\n')

describeInBrowser('a page from an API', (open) => {
  test('runs no script and no template, in any layout, even where the site allows HTML', async () => {
    const matter = { title: MARKUP, description: MARKUP, author: MARKUP, image: 'javascript:x', trusted: true }
    const layouts = ['app', 'page', 'post', 'docs']
    const entries = layouts.map((name) => ({
      ...matter,
      slug: name,
      layout: name,
      content: CONTENT,
    }))
    const api = await startApi(json([...entries, { slug: 'javascript:void(0)' }]))
    const site = siteWithApi({
      'hyde.config.json': '{ "markdown": { "allowHtml": true } }',
      '_pages/list.edge':
        '<main>\n@each(one in JsonPage.all())\n<a href="{{ one.getLink() }}">{{ one.title }}</a>\n@end',
    })
    const { errors, outputs } = await site.build({ url: api.url })
    expect(errors).toEqual([])
    expect(outputs['page.html']).toContain('<strong>Kept</strong> {{ 6 * 7 }} @include(')

    const page = await open()
    for (const name of [...layouts, 'list']) {
      await page.goto(pathToFileURL(join(site.root, `_site/${name}.html`)).href)
      const found = await page.evaluate(() => ({
        ran: 'ran' in window,
        schemes: [...new Set([...document.querySelectorAll('main a[href]')].map((link) => link.protocol))],
        active: [
          ...document.querySelectorAll(
            'main :is(script,style,iframe,form,base,meta,[onerror],[onload],[onclick],[style],#hydeMain)',
          ),
        ].map((element) => element.outerHTML),
      }))
      expect(found, name).toEqual({ ran: false, schemes: ['file:'], active: [] })
    }
  })
})

test.each([
  [{ slug: '../index' }, 'not a plain path'],
  [{ slug: '.well-known/x' }, 'not a plain path'],
  [{ slug: 'a', layout: '../../_pages/private' }, 'There is no view'],
  [{ slug: 'a', layout: '{{ 1 }}' }, 'There is no view'],
  [{ slug: 'a', canonicalUrl: 'javascript:void(0)' }, 'must be a web address'],
  [{ slug: 'mine' }, 'Both _pages/mine.md and the JsonPage "mine"'],
  [{ slug: 'a', content: '>'.repeat(2000) }, 'nests'],
])('a harmful entry fails the build (%#)', async (entry, message) => {
  const api = await startApi(json([entry]))
  const site = siteWithApi({ '_pages/mine.md': '# Mine', '_pages/private.edge': 'Private' })
  const { errors } = await site.build({ url: api.url })
  expect(errors.map((error) => `${error.message} ${error.hint}`)).toEqual([expect.stringContaining(message)])
})

test('keys named like the options of a page, or like a prototype, are only front matter', async () => {
  const entry =
    '{"slug":"a","outputDirectory":"..","outputExtension":".js","__proto__":{"x":1},"constructor.prototype.x":1}'
  const api = await startApi((_request, response) => response.end(`[${entry}]`))
  const result = await siteWithApi().build({ url: api.url, outputDirectory: 'news' })
  expect([added(result), messages(result.errors), {}.x]).toEqual([['news/a.html'], [], undefined])
})
