import { createKernel, Hyde, HydeError, HydePage, InMemoryPage } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { built, extension, failed } from './kernel-support/sites.ts'

const HOME = { '_pages/index.md': '# Home' }
const MATTER = '---\ntitle: A\n---\n'

describe('HydeError', () => {
  test('carries the place, the value, the extension, a hint and the cause', () => {
    const details = {
      file: 'a.md',
      line: 2,
      column: 3,
      value: 0,
      extension: 'X',
      hint: 'Fix it.',
      cause: new Error('Why'),
    }
    const error = new HydeError('Wrong', details)

    expect(error).toBeInstanceOf(Error)
    for (const [key, value] of Object.entries(details)) expect(error[key]).toBe(value)
    expect(error.errors).toEqual([error])
  })

  test('is what a program catches, and lists every fault', async () => {
    const { root } = temporarySite({ '_pages/a.edge': '{{ a.b }}', '_pages/b.edge': '{{ a.b }}' })
    const error = await (await createKernel({ root })).build().catch((thrown) => thrown)

    expect(error).toBeInstanceOf(HydeError)
    expect(error.message).toMatch(/_pages\/a\.edge:1[\s\S]*_pages\/b\.edge:1/)
    expect(error.errors).toHaveLength(2)
  })

  test.each(['absent', 'file.txt', 'file.txt/below'])('is thrown for the root %s, which is no folder', async (name) => {
    const { root } = temporarySite({ 'file.txt': '' })
    await expect(createKernel({ root: `${root}/${name}` })).rejects.toBeInstanceOf(HydeError)
  })
})

describe('a broken file is named with its line', () => {
  test.each([
    ['YAML front matter', '_posts/a.md', '---\ntitle: A\ntags: a: b\n---', 3],
    ['a key of the wrong type', '_posts/a.md', '---\ntitle: A\ndate: [1]\n---', 3],
    ['a YAML config', 'hyde.config.yml', 'name: A\nurl: a: b', 2],
    ['a JSON config', 'hyde.config.json', '{\n"name": "A"\n"url": ""\n}', 3],
    ['a syntax error in a TypeScript config', 'hyde.config.ts', 'type A = 1\n\nexport default { name: }', 3],
    ['a config that throws', 'hyde.config.ts', 'interface A {\n  a: 1\n}\nthrow new Error("x")\nexport default {}', 4],
    ['a config that imports what is missing', 'hyde.config.ts', "\nimport a from 'absent'\nexport default { a }", 2],
    ['an unclosed tag', '_pages/a.edge', `${MATTER}\n@if(true)\nText`, 5],
    ['unclosed braces', '_pages/a.edge', `${MATTER}\n{{ a `, 5],
    ['a syntax error in a template', '_pages/a.edge', `${MATTER}\n{{ a b }}`, 5],
    ['a syntax error in three braces', '_pages/a.edge', `${MATTER}\n{{{ a b }}}`, 5],
    ['a template that throws', '_pages/a.edge', `${MATTER}\n{{ a.b.c }}`, 5],
    ['a template with blank lines before its front matter', '_pages/a.edge', `\n\n${MATTER}{{ a.b.c }}`, 6],
    ['a missing include', '_pages/a.edge', `${MATTER}\n@include('absent')`, 5],
    ['a missing component', '_pages/a.edge', `${MATTER}\n@!component('absent')`, 5],
    ['a missing layout', '_pages/a.md', '---\ntitle: A\nlayout: absent\n---', 3],
    ['a missing route', '_pages/a.edge', `${MATTER}{{ Routes.get('absent') }}`, 4],
    ['a missing media file', '_pages/a.edge', `${MATTER}{{ Hyde.asset('absent.png') }}`, 4],
    ['an override that every page uses', 'resources/views/vendor/hyde/layouts/footer.edge', '\n{{ a.b.c }}', 2],
  ])('%s', async (_, file, text, line) => {
    const error = await failed({ ...HOME, [file]: text })

    expect(error).toBeInstanceOf(HydeError)
    expect(error).toMatchObject({ file, line, extension: undefined })
  })

  test('and its column, where the parser knows it', async () => {
    expect(await failed({ 'hyde.config.json': '{ "name": oops }' })).toMatchObject({ line: 1, column: 11 })
    expect(await failed({ 'hyde.config.ts': 'export default { name: }' })).toMatchObject({ line: 1, column: 24 })
  })

  test.each([
    ['export const a = }', 1],
    ['\nthrow new Error("x")', 2],
  ])('a module that the config imports: %j', async (text, line) => {
    const files = { 'hyde.config.ts': "import './lib/a.ts'\nexport default {}", 'lib/a.ts': text }
    expect(await failed(files)).toMatchObject({ file: 'lib/a.ts', line })
  })

  test('a shared view also names the page that it failed on', async () => {
    const files = { '_pages/a.md': '---\nlayout: wide\n---', 'resources/views/wide.edge': '{{ page.matter.a.b }}' }
    expect(await failed(files)).toMatchObject({
      file: 'resources/views/wide.edge',
      hint: expect.stringContaining('_pages/a.md'),
      cause: expect.any(TypeError),
    })
  })

  test('a missing view comes with the nearest name', async () => {
    const error = await failed({ '_pages/a.md': '---\nlayout: hyde::layouts/psot\n---' })
    expect(error.hint).toContain('"hyde::layouts/post"')
  })

  test.each([
    "@include('loop')",
    "@!component('loop')",
    "{{ await 1 }}\n@include('loop')",
    "{{ await 1 }}{{{ await Hyde.views.render('loop') }}}",
  ])('a view that never ends: %j', async (text) => {
    const error = await failed({ '_pages/a.edge': text, 'resources/views/loop.edge': text })
    expect(error).toMatchObject({ file: 'resources/views/loop.edge', hint: expect.stringContaining('itself') })
    expect(error.message).toBe('Views are nested more than 200 deep.')
  })

  test('a page that prints its own content', async () => {
    const error = await failed({ '_pages/a.edge': '{{ await 1 }}\n{{{ await page.content() }}}' })
    expect(error).toMatchObject({ file: '_pages/a.edge', line: 2, hint: expect.stringContaining('its own content') })
  })
})

describe('one run reports', () => {
  test('every broken file, whether it fails to parse, to find its place or to render', async () => {
    const broken = {
      '_docs/a.md': '---\nlayout: absent\n---',
      '_pages/b.edge': '@if(',
      '_pages/index.md': 'Beside index.html',
      '_posts/c.md': '---\n[\n---',
      '_posts/d.md': '---\ndate: 2024-02-30\n---',
    }
    const { errors } = await buildSite({ ...broken, '_pages/index.html': '', '_pages/fine.md': '' })
    expect(errors.map(({ file }) => file).sort()).toEqual(Object.keys(broken))
  })

  test('a fault that an extension reported, and the faults that come after it', async () => {
    const discoverFiles = () => Hyde.report(new HydeError('Bad row', { file: 'data.csv' }))
    const { errors } = await buildSite({ '_pages/a.edge': '@if(' }, { extensions: [extension({ discoverFiles })] })
    expect(errors).toMatchObject([{ file: 'data.csv', extension: 'TestExtension' }, { file: '_pages/a.edge' }])
  })

  test('a broken page once, and not again for each view that asks for it', async () => {
    const files = { '_pages/a.md': '---\n[\n---', '_pages/b.edge': "{{ Routes.get('a') }}" }
    expect((await failed(files)).file).toBe('_pages/a.md')
  })
})

describe('the extension at fault is named, and the cause kept,', () => {
  const cause = new Error('No luck')
  const fail = () => {
    throw cause
  }
  class Unreadable extends HydePage {
    static sourceDirectory = '_notes'
    static fileExtension = '.txt'
    static parse = fail
  }
  const registering = (register) => ({ register })

  test.each([
    ...['register', 'booting', 'discoverFiles', 'discoverPages', 'discoverRoutes', 'booted'].flatMap((hook) => [
      [hook, { [hook]: fail }],
      [`async ${hook}`, { [hook]: async () => fail() }],
    ]),
    ...['booting', 'booted', 'beforeBuild', 'afterBuild'].map((name) => [
      `a ${name} callback`,
      registering((kernel) => kernel[name](fail)),
    ]),
    ['a slot', registering(({ views }) => views.addToSlot('head', fail))],
    ['a generator', registering((kernel) => kernel.addOutputGenerator({ directory: 'x', generate: fail }))],
    ['a remark plugin', registering(({ markdown }) => markdown.addRemarkPlugin(() => fail))],
    ['a rehype plugin', registering(({ markdown }) => markdown.addRehypePlugin(() => fail))],
    ['a plugin that cannot start', registering(({ markdown }) => markdown.addRemarkPlugin(fail))],
    ['its parser', { pageClasses: [Unreadable] }],
    ['its page', { discoverPages: (pages) => pages.addPage(InMemoryPage.make({ identifier: 'a', contents: fail })) }],
  ])('for a throw in %s', async (_, hooks) => {
    const extensions = [extension(hooks, 'Faulty'), extension({}, 'Innocent')]
    const { errors } = await buildSite({ ...HOME, '_notes/a.txt': '' }, { extensions })

    expect(errors[0]).toBeInstanceOf(HydeError)
    expect(errors[0]).toMatchObject({ extension: 'Faulty', message: expect.stringContaining('No luck') })
    expect(errors[0].cause).toBe(cause)
  })

  test('for a throw in a service, and not the extension that asked for it', async () => {
    const provider = extension({ register: (kernel) => kernel.provide('thing', fail) }, 'Faulty')
    const user = extension({ booted: (kernel) => kernel.get('thing') }, 'Innocent')
    expect(await failed(HOME, { extensions: [provider, user] })).toMatchObject({ extension: 'Faulty', cause })
  })

  test.each([
    ['Just text', 'Just text'],
    [{ message: 'Like an error' }, 'Like an error'],
    [undefined, 'undefined'],
  ])('when it throws %j, which is no Error', async (thrown, message) => {
    const error = await failed(HOME, { extensions: [extension({ booted: () => Promise.reject(thrown) })] })
    expect(error).toMatchObject({ extension: 'TestExtension', message: expect.stringContaining(message) })
  })

  test('when it throws a HydeError, whose details stay', async () => {
    const details = { file: 'data.csv', line: 7, value: 'x', hint: 'Use a number.' }
    const booted = () => Promise.reject(new HydeError('Bad row', details))
    expect(await failed(HOME, { extensions: [extension({ booted })] })).toMatchObject({
      ...details,
      extension: 'TestExtension',
    })
  })

  test("with the line, when it is the site's own", async () => {
    const config = `import { HydeExtension } from '@hyde/core'
      class Mine extends HydeExtension {
        booted(): void { JSON.parse('{') }
      }
      export default { extensions: [Mine] }`
    expect(await failed({ 'hyde.config.ts': config })).toMatchObject({
      extension: 'Mine',
      file: 'hyde.config.ts',
      line: 3,
    })
  })
})

describe('a warning', () => {
  const warn = () => Hyde.warn('Odd', { file: 'a.md' })

  test('names its extension, is given once and stops nothing', async () => {
    const { warnings } = await built(HOME, { extensions: [extension({ booting: warn, booted: warn })] })
    expect(warnings).toEqual([{ message: 'Odd', file: 'a.md', extension: 'TestExtension' }])
  })

  test.each(['booted', 'beforeBuild', 'afterBuild'])('from %s is fatal in strict mode', async (name) => {
    const extensions = [extension({ register: (kernel) => kernel[name](warn) })]
    expect((await failed(HOME, { extensions, strict: true })).message).toMatch(/strict/i)
  })

  test('is not what a notice is: that passes strict mode', async () => {
    const extensions = [extension({ booted: (kernel) => kernel.notice('Just so you know') })]
    expect((await built(HOME, { extensions, strict: true })).notices).toContain('Just so you know')
  })
})
