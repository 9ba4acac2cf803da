import { existsSync, readdirSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createKernel, HydeError, HydeExtension } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'

const extension = (register) =>
  class Test extends HydeExtension {
    static override readonly pure = true
    override register = register
  }

describe('output transforms', () => {
  const shouting = extension((kernel) =>
    kernel.addOutputTransform({
      appliesTo: ({ outputPath }) => /\.txt$|^a\.html$/.test(outputPath),
      transform: (contents) => Buffer.from(contents).toString().toUpperCase(),
    }),
  )

  test('change pages, media, static files and files beside a page, and nothing else', async () => {
    const files = {
      '_pages/a.html': 'a',
      '_pages/b.md': '[c](c.txt)',
      '_pages/c.txt': 'c',
      '_media/d.txt': 'd',
      '_static/e.txt': 'e',
    }
    const site = temporarySite({ ...files, '_media/f.csv': 'f' })
    const options = { extensions: [shouting], reusePages: true }
    const expected = { 'a.html': 'A', 'c.txt': 'C', 'media/d.txt': 'D', 'e.txt': 'E', 'media/f.csv': 'f' }

    expect((await site.build(options)).outputs).toMatchObject(expected)
    site.write({ '_pages/c.txt': 'x', '_media/d.txt': 'y' })
    expect((await site.build(options)).outputs).toMatchObject({ ...expected, 'c.txt': 'X', 'media/d.txt': 'Y' })
  })

  test('one that returns nothing is an error that names the file and the extension', async () => {
    const empty = extension((kernel) =>
      kernel.addOutputTransform({ appliesTo: (route) => route.is('a'), transform() {} }),
    )

    expect((await buildSite({ '_pages/a.md': '' }, { extensions: [empty] })).errors).toMatchObject([
      { file: '_pages/a.md', extension: 'Test', message: expect.stringContaining('text or bytes') },
    ])
  })
})

test('followLink finds what a browser would, and no file that only another page links to', async () => {
  const links = [
    '../media/a%20b.png?v=1#c',
    '/base/docs/',
    'own.png',
    'other.png',
    '/media/a%20b.png',
    'https://example.org/base/',
    '..%2Fmedia/a b.png',
  ]
  const following = extension((kernel) =>
    kernel.addOutputTransform({
      appliesTo: (route) => route.is('x/z'),
      transform: () => links.map((link) => kernel.followLink(link)?.outputPath ?? '-').join(),
    }),
  )
  const files = { '_media/a b.png': '', '_docs/index.md': '', '_pages/x/own.png': '1', '_pages/x/other.png': '2' }
  const pages = { '_pages/x/a.md': '![](other.png)', '_pages/x/z.md': '![](own.png)' }
  const { outputs } = await buildSite(
    { ...files, ...pages },
    { extensions: [following], config: { url: 'https://example.org/base' } },
  )

  expect(outputs['x/z.html']).toBe('media/a b.png,docs/index.html,x/own.png,-,-,-,-')
})

describe('derived files', () => {
  const deriving = (make) =>
    extension((kernel) => {
      const publish = kernel.addDerivedFiles('made', make)
      kernel.views.addToSlot(
        'footer',
        ({ matter }) => matter.name && `<a href="${publish(matter.name, [matter.name])}">x</a>`,
      )
    })
  const pages = (...names) =>
    Object.fromEntries(names.map((name, index) => [`_pages/${index}.md`, `---\nname: ${name}\n---`]))

  test('are made once for each name, and are listed in one order, whichever is ready first', async () => {
    const made = []
    const slowFirst = deriving(async ([name]) => {
      await setTimeout(name === 'a.txt' ? 50 : 0)
      return Buffer.from(`${name} ${made.push(name) && 'made'}`)
    })
    const { outputs, written } = await buildSite(pages('a.txt', 'b.txt', 'a.txt'), {
      extensions: [slowFirst],
      strict: true,
    })

    expect(made.sort()).toEqual(['a.txt', 'b.txt'])
    expect(written.slice(-2)).toEqual(['media/made/a.txt', 'media/made/b.txt'])
    expect(outputs['media/made/a.txt']).toBe('a.txt made')
  })

  test('listing them makes none', async () => {
    const kernel = await createKernel({ root: temporarySite(pages('a.txt')).root })
    kernel.registerExtension(deriving(() => expect.unreachable()))
    await kernel.boot()

    expect(await kernel.linkedFiles()).toMatchObject([{ outputPath: 'media/made/a.txt', isAsset: true }])
  })

  test('a failure keeps the last output, and the files that were made are kept for the next build', async () => {
    const failing = deriving(([name]) => {
      if (name === 'bad.txt') throw new HydeError('It failed.', { file: name })
      return Buffer.from(name)
    })
    const site = temporarySite(pages('a.txt'))
    await site.build({ extensions: [failing] })
    site.write(pages('bad.txt', 'b.txt'))

    expect((await site.build({ extensions: [failing] })).errors).toMatchObject([{ file: 'bad.txt', extension: 'Test' }])
    expect(readdirSync(join(site.root, '_site/media/made'))).toEqual(['a.txt'])
    expect(readdirSync(join(site.root, '.hyde/cache/derived'))).toHaveLength(2)
    await site.build()
    expect(readdirSync(join(site.root, '.hyde/cache/derived'))).toEqual([])
    expect(existsSync(join(site.root, '_site/media/made'))).toBe(false)
  })

  test.each(['../../a.txt', '..'])('the name %s is refused', async (name) => {
    const { errors } = await buildSite(pages(name), { extensions: [deriving(() => Buffer.from(''))] })

    expect(errors).toMatchObject([{ hint: expect.stringContaining('_pages/0.md') }])
  })
})

describe('compiled assets', () => {
  let renders = 0
  const counting = extension((kernel) => {
    kernel.views.addToSlot('footer', () => void renders++)
    kernel.addAssetCompiler(() => {
      const colours = kernel.pages().flatMap(({ body }) => body.match(/#\w+/g) ?? [])
      return [{ name: 'app.css', contents: colours.join(','), sourcePath: 'resources/app.css' }]
    })
  })

  test('a page depends on what a compiler gives, and not on what it reads', async () => {
    const site = temporarySite({ '_pages/index.md': 'A #red', '_pages/b.md': 'B' })
    const build = async (files) => {
      site.write(files)
      renders = 0
      const { outputs, written } = await site.build({ extensions: [counting], reusePages: true })
      return [outputs['media/app.css'], renders, written.length]
    }
    await build({})

    expect(await build({ '_pages/b.md': 'Other' })).toEqual(['#red', 1, 1])
    expect(await build({ '_pages/b.md': 'Other #blue' })).toEqual(['#blue,#red', 3, 4])
  })

  test('a media file of that name is an error that names both', async () => {
    const { errors } = await buildSite({ '_media/app.css': '' }, { extensions: [counting] })

    expect(errors).toHaveLength(1)
    expect(`${errors[0].file} ${errors[0].message}`).toMatch(/(?=.*_media\/app\.css)(?=.*resources\/app\.css)/)
  })
})

test('an edit to a large file or to its output is seen, though size and time stay and the hash was kept', async () => {
  const site = temporarySite({ '_media/big.txt': 'a'.repeat(300_000) })
  const overwrite = (path, letter) => {
    site.write({ [path]: letter.repeat(300_000) })
    utimesSync(join(site.root, path), 1000, 1000)
  }
  // A hash is kept only for a file that has not changed for two seconds.
  const build = async () =>
    setTimeout(2100).then(async () => (await site.build({ reusePages: true })).outputs['media/big.txt'][0])
  overwrite('_media/big.txt', 'a')
  await site.build()
  overwrite('_site/media/big.txt', 'a')
  await build()
  overwrite('_site/media/big.txt', 'x')
  expect(await build()).toBe('a')
  overwrite('_media/big.txt', 'b')
  expect(await build()).toBe('b')
})
