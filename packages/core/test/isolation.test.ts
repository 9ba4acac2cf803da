import { setImmediate } from 'node:timers/promises'
import { createKernel, currentKernel, Hyde, HydeError, InMemoryPage, MarkdownPost, Routes } from '@hyde/core'
import { describe, expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { built, extension } from './kernel-support/sites.ts'

/** A function whose callers each wait for the other, so that two tasks are surely under way at once. */
function meetingPoint() {
  const waiting = []
  return () => (waiting.length > 0 ? waiting.pop()() : new Promise((resolve) => waiting.push(resolve)))
}

const filesOf = (name) => ({
  'hyde.config.json': JSON.stringify({
    name,
    url: `https://${name}.example`,
    prettyUrls: name === 'one',
    outputDirectories: { MarkdownPost: `${name}-posts` },
    markdown: { allowHtml: name === 'one' },
  }),
  [`_posts/2024-01-01-${name}.md`]: `# Post ${name}\n\n<iframe></iframe>\n\n[Home](/_pages/index.edge)`,
  '_media/logo.svg': name,
  '_pages/index.edge':
    "{{ await meet() }}{{ Hyde.config.name }} {{ Hyde.get('name') }} {{ MarkdownPost.all().first().getLink() }} {{ await Hyde.views.render('part') }}",
  'resources/views/part.edge': `part-${name}`,
  'resources/views/vendor/hyde/layouts/footer.edge': `footer-${name}`,
})

function meetingInEveryPhase(meet) {
  const register = async (kernel) => {
    await meet()
    Hyde.provide('name', () => Hyde.config.name)
    Hyde.views.addGlobal('meet', meet)
    Hyde.views.addToSlot('head', () => `<!-- ${kernel.config.name} -->`)
  }
  const hooks = ['booting', 'discoverFiles', 'discoverPages', 'discoverRoutes', 'booted'].map((hook) => [hook, meet])
  return { extensions: [extension({ register, ...Object.fromEntries(hooks) })] }
}

describe('two kernels in one process', () => {
  test('build two sites at once, each exactly as it would alone', async () => {
    const together = meetingInEveryPhase(meetingPoint())
    const alone = meetingInEveryPhase(() => {})

    const [one, two] = await Promise.all(['one', 'two'].map((name) => built(filesOf(name), together)))

    expect(one.outputs['index.html']).toBe('one one one-posts/one part-one')
    expect(two.outputs['index.html']).toBe('two two two-posts/two.html part-two')
    expect(one.outputs).toEqual((await built(filesOf('one'), alone)).outputs)
    expect(two.outputs).toEqual((await built(filesOf('two'), alone)).outputs)
    expect(one.kernel.getExtension('TestExtension')).not.toBe(two.kernel.getExtension('TestExtension'))
  })

  test('share no extension, global, plugin, warning or default', async () => {
    const files = { '_pages/index.edge': '[{{ leak }}]', '_pages/a.md': 'Text' }
    const before = await built(files)
    const register = (kernel) => {
      kernel.views.addGlobal('leak', 'leaked')
      kernel.markdown.addRemarkPlugin(() => (tree) => void tree.children.pop())
      kernel.config.meta.push({ name: 'leak', content: 'leaked' })
      kernel.warn('Leaked')
    }
    expect((await built(files, { extensions: [extension({ register })] })).outputs['index.html']).toBe('[leaked]')

    const after = await built(files)

    expect(after.outputs).toEqual(before.outputs)
    expect(after.warnings).toEqual([])
    expect(after.kernel.hasExtension('TestExtension')).toBe(false)
  })

  test('render one page object, kept by an extension, each by its own config', async () => {
    const page = InMemoryPage.make({ identifier: 'shared', body: '<iframe></iframe>' })
    const extensions = [extension({ discoverPages: (pages) => pages.addPage(page) })]
    const build = async (allowHtml) => (await built({}, { extensions, config: { markdown: { allowHtml } } })).outputs

    expect((await build(true))['shared.html']).toContain('<iframe>')
    expect((await build(false))['shared.html']).not.toContain('<iframe>')
  })

  test("one may build inside a page of the other, and read the other's pages without changing them", async () => {
    const register = (outer) =>
      outer.views.addGlobal('buildInner', async () => {
        const post = MarkdownPost.get('a')
        const seen = []
        const booted = () => seen.push(Hyde.config.name, Hyde.currentRoute()?.routeKey ?? 'none', post.routeKey)
        const config = { name: 'inner', outputDirectories: { MarkdownPost: 'elsewhere' } }
        await built({}, { config, extensions: [extension({ booted })] })
        return seen.join(' ')
      })
    const files = {
      '_posts/a.md': '',
      '_pages/b.edge': '{{ await buildInner() }} {{ Hyde.config.name }} {{ Routes.current().routeKey }}',
    }

    const { outputs } = await built(files, { config: { name: 'outer' }, extensions: [extension({ register })] })

    expect(outputs['b.html']).toBe('inner none posts/a outer b')
  })
})

test('two pages rendered at once each have their own route and links', async () => {
  const template = "{{ await meet() }}{{ Routes.current().routeKey }} {{{ await MarkdownPost.get('a').content() }}}"
  const { root } = temporarySite({
    '_pages/top.edge': template,
    '_pages/deep/down.edge': template,
    '_posts/a.md': '[Top](/_pages/top.edge)',
  })
  const kernel = await createKernel({ root, env: {} })
  kernel.views.addGlobal('meet', meetingPoint())
  await kernel.boot()

  expect(await Promise.all([kernel.render('top'), kernel.render('deep/down')])).toEqual([
    'top <p><a href="top.html">Top</a></p>',
    'deep/down <p><a href="../top.html">Top</a></p>',
  ])
})

test('facades follow kernel.run across awaits, and outside it say that no kernel is running', async () => {
  const { kernel } = await built({ '_posts/a.md': '' })

  expect(await kernel.run(() => setImmediate().then(currentKernel))).toBe(kernel)
  for (const use of [() => Hyde.config, () => Hyde.routes(), () => Routes.find('index'), () => MarkdownPost.all()]) {
    expect(use).toThrow(HydeError)
  }
})
