import { Collection } from '@hyde/core'
import { describe, expect, test } from 'vitest'
import { built, extension, failed } from './kernel-support/sites.ts'

const PAGES = { '_pages/a.md': 'Body', '_posts/a.md': 'Body', '_docs/a.md': 'Body' }
const OUTPUTS = ['a.html', 'posts/a.html', 'docs/a.html']

const withGlobals = (globals) => ({
  extensions: [
    extension({ register: ({ views }) => Object.entries(globals).map((entry) => views.addGlobal(...entry)) }),
  ],
})

async function rendered(template, globals = {}, files = {}) {
  return (await built({ '_pages/index.edge': template, ...files }, withGlobals(globals))).outputs['index.html']
}

describe('an Edge page', () => {
  test('takes YAML front matter, and sees page, route, routeKey, config, Hyde and Routes', async () => {
    const template = '{{ page.title }} {{ colour }} {{ route.outputPath }} {{ routeKey }} {{ config.language }}'
    const facades = "{{ Hyde.currentRoute().routeKey }} {{ Routes.get('index').sourcePath }}"
    expect(await rendered(`---\ntitle: Hi\ncolour: red\n---\n${template} ${facades}`)).toBe(
      'Hi red index.html index en index _pages/index.edge',
    )
  })

  test("has front matter that cannot hide Hyde's own variables", async () => {
    const matter = '---\npage: 2\nconfig: x\nroute: y\nHyde: z\n---\n'
    expect(
      await rendered(`${matter}{{ page.matter.page }} {{ config.language }} {{ route.routeKey }} {{ Hyde.url('/') }}`),
    ).toMatch(/^2 en index \//)
  })

  test('includes views and components from resources/views, which see the page', async () => {
    const files = {
      'resources/views/parts/note.edge': '[{{ routeKey }}]',
      'resources/views/components/info-box.edge': '[{{ kind }} {{ page.title }} {{{ (await $slots.main()).trim() }}}]',
    }
    const html = await rendered(
      "---\ntitle: T\n---\n@include('parts/note')\n@infoBox({ kind: 'tip' })\nText\n@end",
      {},
      files,
    )
    expect(html).toMatch(/^\[index\]\s*\[tip T Text\]$/)
  })

  test('can wrap itself in a core layout', async () => {
    expect(await rendered("@component('hyde::layouts/app')\n<p>Mine</p>\n@end")).toMatch(
      /^<!doctype[\s\S]*<p>Mine<\/p>/,
    )
  })
})

describe('layouts', () => {
  test.each([
    ['page', ['a.html']],
    ['post', ['posts/a.html']],
    ['docs', ['docs/a.html']],
    ...['app', 'head', 'navigation', 'footer', 'scripts'].map((name) => [name, OUTPUTS]),
  ])('hyde::layouts/%s is overridden from resources/views/vendor', async (name, changed) => {
    const { outputs } = await built({ ...PAGES, [`resources/views/vendor/hyde/layouts/${name}.edge`]: 'OVERRIDDEN' })
    expect(OUTPUTS.filter((path) => outputs[path].includes('OVERRIDDEN'))).toEqual(changed)
  })

  test('layout in the front matter picks another view, which gets the rendered body as content', async () => {
    const matter = '---\nlayout: wide\n---\n'
    const { outputs } = await built({
      ...Object.fromEntries(Object.keys(PAGES).map((path) => [path, `${matter}*Body*`])),
      '_pages/b.edge': `${matter}{{ 1 + 1 }}`,
      'resources/views/wide.edge': '<main>{{{ content }}}</main>',
    })

    for (const path of OUTPUTS) expect(outputs[path]).toBe('<main><p><em>Body</em></p></main>')
    expect(outputs['b.html']).toBe('<main>2</main>')
  })

  test.each(['app', 'page', 'post', 'docs'])('hyde::layouts/%s can be the layout of any page', async (name) => {
    const matter = `---\nlayout: hyde::layouts/${name}\n---\n`
    const { outputs } = await built({ '_pages/a.md': `${matter}Body`, '_pages/b.edge': `${matter}<p>Body</p>` })
    for (const path of ['a.html', 'b.html']) expect(outputs[path]).toMatch(/^<!doctype[\s\S]*<p>Body<\/p>/)
  })

  test('have each slot once, in its place', async () => {
    const slots = ['head', 'header', 'sidebar', 'beforeContent', 'afterContent', 'footer', 'scripts']
    const register = ({ views }) => slots.map((slot) => views.addToSlot(slot, () => `[[${slot}]]`))

    const { outputs } = await built(PAGES, { extensions: [extension({ register })] })

    for (const path of OUTPUTS) {
      expect(outputs[path].match(/\[\[\w+\]\]|<\/head>|<p>Body<\/p>|<\/body>/g).join(' ')).toBe(
        '[[head]] </head> [[header]] [[sidebar]] [[beforeContent]] <p>Body</p> [[afterContent]] [[footer]] [[scripts]] </body>',
      )
    }
  })

  test('a site fills a slot with a view of that name', async () => {
    const { outputs } = await built({ ...PAGES, 'resources/views/slots/afterContent.edge': '[after {{ routeKey }}]' })
    expect(outputs['posts/a.html']).toMatch(/<p>Body<\/p>[\s\S]*\[after posts\/a\]/)
  })

  test('a page can push to the head of the layout that it names', async () => {
    const html = await rendered(
      '---\nlayout: hyde::layouts/page\n---\n@pushTo(\'head\')\n<meta name="mine">\n@end\nText',
    )
    expect(html).toMatch(/<meta name="mine">\s*<\/head>/)
  })

  test('a layout name cannot lead out of the view folders', async () => {
    const error = await failed({ '_pages/a.md': '---\nlayout: ../../other\n---', 'other.edge': 'Outside' })
    expect(error.message).toContain('no view')
  })
})

describe('printing', () => {
  test('gives nothing for undefined and null, and keeps 0 and false', async () => {
    const values = ['undefined', 'null', 'unknown', 'page.matter.absent', '0', 'false']
    expect(await rendered(values.map((value) => `[{{ ${value} }}{{{ ${value} }}}]`).join(''))).toBe(
      '[][][][][00][falsefalse]',
    )
  })

  test('gives nothing for them inside tags, includes and components too', async () => {
    const template = "@if(true)\n{{{ null }}}\n@else\n@end\n@include('part')\n@component('part')\n{{{ null }}}\n@end"
    const part = '[{{ null }}{{{ null }}}{{{ await $slots?.main() }}}]'
    expect((await rendered(template, {}, { 'resources/views/part.edge': part })).replace(/\s/g, '')).toBe('[][]')
  })

  test('escapes in two braces and in html.attrs, but not in three', async () => {
    expect(await rendered('{{ text }} {{{ text }}} {{ html.attrs({ title: text }) }}', { text: '<"&' })).toBe(
      '&lt;&quot;&amp; <"& title="&lt;&quot;&amp;"',
    )
  })

  test.each([
    '{{ load() }}',
    '{{{ load() }}}',
    '{{ refuse() }}',
    '{{{ [load(), load()] }}}',
    '{{ html.attrs({ title: load() }) }}',
    '@each(item in load())\n@end',
  ])('a promise without await is an error with a hint: %j', async (template) => {
    const globals = { load: async () => 'x', refuse: () => Promise.reject(new Error('Unseen')) }
    const error = await failed({ '_pages/a.edge': `First\n${template}` }, withGlobals(globals))
    expect(error).toMatchObject({ file: '_pages/a.edge', line: 2, hint: expect.stringContaining('await') })
  })

  test('a promise with await is its value', async () => {
    expect(await rendered('{{ await load() }}', { load: async () => '<' })).toBe('&lt;')
  })

  test('Markdown never goes through the template engine', async () => {
    const text = "{{ 1 + 1 }}\n\n@include('absent')\n\n{{-- kept --}}"
    const { outputs } = await built(
      { '_pages/a.md': `---\ntitle: "{{ 2 + 2 }}"\n---\n${text}` },
      { config: { footer: '{{ 3 + 3 }}' } },
    )
    for (const part of [...text.split('\n\n'), '{{ 2 + 2 }}', '{{ 3 + 3 }}']) expect(outputs['a.html']).toContain(part)
  })
})

describe('@each', () => {
  const LOOP = '@each((value, key) in list)\n{{ key }}={{ value }};\n@end'
  class Menu {
    entries = ['a', 'b'];
    [Symbol.iterator]() {
      return this.entries.values()
    }
  }
  function* letters() {
    yield* 'ab'
  }
  async function* slowLetters() {
    yield* 'ab'
  }

  test.each([
    ['an array', ['a', 'b'], '0=a;1=b;'],
    ['an object', { x: 'a', y: 'b' }, 'x=a;y=b;'],
    ['a Map', new Map(Object.entries({ x: 'a', y: 'b' })), 'x=a;y=b;'],
    ['a Set', new Set('ab'), '0=a;1=b;'],
    ['a Collection', Collection.keyed(Object.entries({ x: 'a', y: 'b' })), 'x=a;y=b;'],
    ['a generator', letters(), '0=a;1=b;'],
    ['an async generator', slowLetters(), '0=a;1=b;'],
    ['an iterable with a field named entries', new Menu(), '0=a;1=b;'],
    ['nothing', undefined, ''],
  ])('runs over %s', async (_, list, expected) => {
    expect((await rendered(LOOP, { list })).replace(/\s/g, '')).toBe(expected)
  })

  test('takes @else only when there is nothing', async () => {
    const loop = (name) => `@each(value in ${name})\n{{ value }}\n@else\nnone\n@end\n`
    const html = await rendered(['full', 'empty', 'absent'].map(loop).join(''), {
      full: new Set('a'),
      empty: new Map(),
    })
    expect(html.replace(/\s/g, '')).toBe('anonenone')
  })
})

test("a namespace's index component has the namespace as its tag", async () => {
  const extensions = [extension({ register: ({ views }) => views.addNamespace('kit', 'kit') })]
  const files = { 'kit/components/index.edge': 'The kit', '_pages/a.edge': '@!kit()' }
  expect((await built(files, { extensions })).outputs['a.html'].trim()).toBe('The kit')
})
