import { HydeExtension } from '@hyde/core'
import { describe, expect, test } from 'vitest'
import DataCollections from '../../data-collections/dist/index.js'
import { build, CSS, extensions, installed, outputsOf, SCRIPT, TAILWIND, withRules } from './site.ts'

const cssOf = async (files, options) => (await outputsOf({ [CSS]: TAILWIND, ...files }, options))['media/app.css']
const page = (classes) => ({ '_pages/index.html': `<p class="${classes}">` })

describe('classes', () => {
  test("are found in a git-ignored view, a package's view, a script, and every other source", async () => {
    class Kit extends HydeExtension {
      register(kernel) {
        kernel.views.addNamespace('kit', 'node_modules/kit/views')
      }
    }
    const files = {
      '.git/HEAD': '',
      '.gitignore': 'resources/views\nnode_modules',
      'resources/views/card.edge': `<p class="mt-1 {{ big ? 'mt-1.5' : '' }}">`,
      'node_modules/kit/views/box.edge': '<p class="mt-2">',
      [SCRIPT]: 'import "./menu.ts"',
      'resources/assets/menu.ts': 'document.body.classList.add("mt-3")',
      '_posts/a.md': '---\nbox:\n  html: <p class="mt-4">\n---\n<p class="mt-5"></p>',
      '_posts/_partial.md': '<p class="mt-6"></p>',
      'resources/collections/team/ada.yml': 'look: mt-7',
      '_static/old.html': '<p class=mt-8>',
      '_media/old.js': 'add("mt-9")',
      'hyde.config.yml': 'footer: <b class="mt-10">Hi</b>',
    }
    const classes = ['mt-1.5', ...Array.from({ length: 10 }, (_, index) => `mt-${index + 1}`)]
    const css = await cssOf(files, { extensions: [...extensions, Kit, DataCollections] })
    expect(withRules(css, classes)).toEqual(classes)
  })

  test('are not found in a draft, a script that nothing imports, or other files', async () => {
    const files = {
      '_posts/a.md': '---\ndraft: true\n---\nmt-1',
      'resources/assets/unused.ts': '"mt-2"',
      '_media/notes.txt': 'mt-3',
      'README.md': 'mt-4',
    }
    const classes = ['mt-1', 'mt-2', 'mt-3', 'mt-4']
    expect(withRules(await cssOf(files), classes)).toEqual([])
    expect(withRules(await cssOf(files, { drafts: true }), classes)).toEqual(['mt-1'])
  })

  test('are found behind HTML entities', async () => {
    const css = await cssOf(page('[&amp;>p]:mt-2 [&amp;&gt;a]:mt-3 [&_b]:mt-4'))
    const classes = ['[&>p]:mt-2', '[&>a]:mt-3', '[&_b]:mt-4']
    expect(withRules(css, classes)).toEqual(classes)
  })

  test("are found in Markdown's attributes", async () => {
    const text = '## A {.text-red-500}\n\n## B {#b .md:flex.w-1/2}\n\n[C](/){:.-mt-2 class="p-1.5 underline"}'
    const classes = ['text-red-500', 'md:flex', 'w-1/2', '-mt-2', 'p-1.5', 'underline']
    expect(withRules(await cssOf({ '_pages/index.md': text }), classes)).toEqual(classes)
  })

  test('of every shape get their rules', async () => {
    const classes = ['flex', 'border', 'flex!', '!grid', '@container', '*:p-2', '[top:1px]', 'bg-(--x)', 'bg-black/50']
    const own = '@utility card { top: 0 } @utility tab-* { tab-size: --value(integer) }'
    const css = await cssOf({ [CSS]: TAILWIND + own, ...page(`${classes.join(' ')} card tab-3 var(--color-lime-50)`) })
    expect(withRules(css, [...classes, 'card', 'tab-3'])).toEqual([...classes, 'card', 'tab-3'])
    expect(css).toContain('--color-lime-50:')
  })

  test('may have a prefix', async () => {
    const css = await cssOf({ [CSS]: '@import "tailwindcss" prefix(tw);', ...page('tw:flex grid') })
    expect(withRules(css, ['tw:flex', 'grid'])).toEqual(['tw:flex'])
  })

  test('link to a published file, but can publish none', async () => {
    const { outputs, warnings } = await build({
      [CSS]: TAILWIND,
      ...page('bg-[url(/media/a.png)] bg-[url(../../notes.txt)]'),
      '_media/a.png': '',
      'notes.txt': 'wombat',
    })
    expect(outputs['media/app.css']).toContain('background-image:url(a.png)')
    expect(JSON.stringify(outputs)).not.toContain('wombat')
    expect(warnings).toMatchObject([{ file: CSS, message: 'The site has no file "../../notes.txt".' }])
  })
})

describe('@source', () => {
  const files = {
    '_pages/a.md': 'mt-1',
    '_posts/old/b.md': 'mt-2',
    'parts/c.html': 'mt-3',
    'parts/d.vue': '<p class="mt-4">',
    ...installed('kit', { 'dist/e.js': '"mt-5"' }),
  }
  test.each([
    ['; @source "../../parts"', [1, 2, 3, 4]],
    ['; @source "../../parts/*.{vue,svelte}"; @source "../../node_modules/kit"', [1, 2, 4, 5]],
    ['; @source "../../parts"; @source not "../../parts/c.html"', [1, 2, 4]],
    ['; @source not "../../_posts/old"', [1]],
    ['; @source not "../../**/a.md"', [2]],
    ['; @source inline("mt-{6,7}"); @source not inline("mt-1")', [2, 6, 7]],
    [' source(none); @source "../../parts/c.html"', [3]],
    [' source("../../parts")', [3, 4]],
  ])('@import "tailwindcss"%s', async (rest, numbers) => {
    const css = await cssOf({ ...files, [CSS]: `@import "tailwindcss"${rest};` })
    const all = [1, 2, 3, 4, 5, 6, 7].map((number) => `mt-${number}`)
    expect(withRules(css, all)).toEqual(numbers.map((number) => `mt-${number}`))
  })
})

describe('the sheet', () => {
  test('may use @theme, @apply and the typography plugin, and import Tailwind by way of another', async () => {
    const css = await cssOf({
      [CSS]: '@import "./base/setup.css";\n.card { @apply text-brand; & b { top: 0 } }',
      'resources/assets/base/setup.css': `${TAILWIND}@plugin "@tailwindcss/typography";\n@theme { --color-brand: teal }`,
      ...page('prose bg-brand'),
    })
    expect(css).toContain('.card{color:var(--color-brand)}.card b{top:0}')
    expect(css).toContain('--tw-prose-body')
    expect(withRules(css, ['bg-brand'])).toHaveLength(1)
  })

  test('is referred to by another without being repeated', async () => {
    const files = { [CSS]: TAILWIND, 'resources/assets/b.css': '@reference "./app.css";\nb { @apply flex }' }
    const outputs = await outputsOf({ ...files, ...page('grid') }, { config: { assets: { entries: ['b.css'] } } })
    expect(outputs['media/b.css']).toMatch(/^@layer hyde;b\{display:flex\}\n[^{]*$/)
  })

  test("has a remote import at its top, even one that follows Tailwind's", async () => {
    const css = await cssOf({ [CSS]: `${TAILWIND}@import url("https://example.org/font.css");` })
    expect(css).toMatch(/^@layer hyde;@import"https:\/\/example.org\/font.css";/)
  })

  test('has the preflight below the packages when it is imported on its own', async () => {
    const css = await cssOf({ [CSS]: '@import "tailwindcss/preflight.css" layer(base);' })
    expect(css).toMatch(/^@layer hyde;@layer hyde\.preflight\{:where\(:root:not\(:has/)
  })

  test("takes the site's own dark variant", async () => {
    const css = await cssOf({ [CSS]: `${TAILWIND}@custom-variant dark (.night &);`, ...page('dark:flex') })
    expect(css).toContain('.night .dark\\:flex{')
    expect(css).not.toContain('data-theme')
  })

  test.each([
    ['b {\n  @apply flex flexx;\n}', /unknown utility class `flexx`/],
    ['b {\n  @variant hovr { top: 0 }\n}', /unknown variant: hovr/],
    ['\n@plugin "gone";', /Cannot find "gone"/],
    ['b {\n  top: theme(--gone);\n}', /--gone/],
  ])('%j is an error with the file and the line', async (css, message) => {
    const { errors } = await build({ [CSS]: `${TAILWIND}@import "./b.css";`, 'resources/assets/b.css': css })
    expect(errors).toMatchObject([{ file: 'resources/assets/b.css', line: 2, message: expect.stringMatching(message) }])
  })
})

describe('plugins', () => {
  const adds = (name) => `({ addUtilities }) => addUtilities({ ".${name}": { top: "0" } })`

  test("may be the site's own in TypeScript, or installed as a module or as CommonJS", async () => {
    const css = await cssOf({
      [CSS]: `${TAILWIND}@plugin "./own.ts"; @plugin "modern"; @plugin "classic";`,
      'resources/assets/own.ts': `import plugin from "tailwindcss/plugin"\nexport default plugin(${adds('one')}) as object`,
      ...installed(
        'modern',
        { 'index.js': `export default ${adds('two')}` },
        { type: 'module', exports: './index.js' },
      ),
      ...installed('classic', { 'index.js': `module.exports = ${adds('three')}` }),
      ...page('one two three'),
    })
    expect(withRules(css, ['one', 'two', 'three'])).toHaveLength(3)
  })

  test.each(['export default', 'module.exports ='])('@config takes a file with %s and require()', async (start) => {
    const css = await cssOf({
      [CSS]: `${TAILWIND}@config "../../tailwind.config.js";`,
      'package.json': '{ "type": "module" }',
      'tailwind.config.js': `const colors = require("tailwindcss/colors")
        ${start} {
          content: ["./parts/*.html"],
          theme: { extend: { colors: { brand: colors.black } } },
          plugins: [require("@tailwindcss/typography")],
        }`,
      'parts/a.html': 'bg-brand prose-lg',
    })
    expect(withRules(css, ['bg-brand', 'prose-lg'])).toHaveLength(2)
  })

  test.each([
    ['\nconst = 1', { line: 2 }],
    ['throw new Error("No colours")', { message: 'No colours' }],
  ])('%j in one is an error that names it', async (code, details) => {
    const { errors } = await build({ [CSS]: `${TAILWIND}@plugin "./own.js";`, 'resources/assets/own.js': code })
    expect(errors).toMatchObject([{ file: 'resources/assets/own.js', ...details }])
  })
})
