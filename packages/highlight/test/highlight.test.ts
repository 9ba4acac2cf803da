import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as entry from '@hyde/highlight'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linkPackages, pack } from '../../../test/support/packages.ts'
import { HYDE, mustRun, temporarySite } from '../../../test/support/run.ts'
import { blocksIn, build, fence, highlight } from './blocks.ts'

const COLOURED = /<span style="color:light-dark\(#[\da-f]{6},#[\da-f]{6}\)">/

test('the package exports its extension and nothing else', () => {
  expect(Object.keys(entry)).toEqual(['default'])
})

test('a language is known by its aliases, in any letter case, and with options after it', async () => {
  const names = ['ts', 'typescript', 'TS', 'ts:line-numbers', 'ts,ignore', 'mine']
  const blocks = await highlight(
    names.map((name) => fence(name, 'const a: number = 1')),
    { highlight: { aliases: { Mine: 'ts' } } },
  )
  expect(blocks[0].html).toMatch(new RegExp(`${COLOURED.source}const</span>`))
  expect(blocks.map(({ html }) => html)).toEqual(names.map(() => blocks[0].html))
})

test('an unknown language is plain text, even in a strict build', async () => {
  const fences = ['nonesuch', '', 'text', 'constructor', '__proto__', '../x', '"><b>'].map((name) =>
    fence(name, '<a>&'),
  )
  const { outputs, errors } = await build({ '_pages/a.md': `${fences.join('\n')}\n    <a>&\n` }, { strict: true })
  expect(errors).toEqual([])
  expect(blocksIn(outputs['a.html']).map(({ html }) => html)).toEqual(
    Array(8).fill('<span class="line">&lt;a>&amp;</span>'),
  )
})

test('highlighting never changes the text of a block', async () => {
  const piece = fc.constantFrom(...'</script> <b> &amp; " \' ` // /* */ \\ é 😀 中 { } $& let'.split(' '), ' ', '\t')
  const line = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''))
  const info = fc.constantFrom('js', 'html', 'sh', 'md', 'none', 'js /let/ /😀/ /$&/ {1-2}')
  const samples = fc.sample(fc.tuple(info, fc.array(line, { minLength: 1, maxLength: 5 })), { seed: 5, numRuns: 150 })
  samples.push(['js', [`let a = "${'x'.repeat(50_000)}"`, 'let b']])
  const blocks = await highlight(samples.map(([name, lines]) => fence(name, ...lines)))
  expect(blocks.map(({ text }) => text)).toEqual(samples.map(([, lines]) => lines.join('\n')))
})

test('a block looks the same whichever blocks came before it', async () => {
  const fences = [
    fence('md', '---', 'title: A', '---', '```python', 'def a(): pass', '```'),
    fence('md', '``` {.ruby}', 'x', '```', '<b class="a">x</b>', '', '~~~ css', 'a { color: red }', '~~~'),
    fence('js', 'const a = html`<b class="x">y</b>`, b = css`a { color: red }`'),
    fence('html', '<p v-if="a > 1" @click="go()">{{ a + 1 }}</p>'),
    fence('vue', '<style lang="scss">$a: 1px;</style>'),
    fence('ts-tags', 'const a = sql`select 1`'),
    fence('css', 'a { color: red }'),
  ]
  const forwards = await highlight(fences)
  expect((await highlight(fences.toReversed())).toReversed()).toEqual(forwards)
  expect(forwards[0].html).toMatch(new RegExp(`${COLOURED.source}def</span>`))
})

test('a label comes from a filepath line or a title, and stays text', async () => {
  const page = [fence('ts title="other"', '// filepath: a.ts', 'a'), fence(`ts title='</script><b>&"'`, 'b')].join('\n')
  const { outputs } = await build({ '_pages/a.md': page })
  const labels = [...outputs['a.html'].matchAll(/<figcaption>(.*?)<\/figcaption>\s*<div class="hyde-code"/g)]
  expect(labels.map(([, label]) => label)).toEqual(['a.ts', '&lt;/script>&lt;b>&amp;"'])
})

test('code in lists, quotes and untrusted Markdown is highlighted', async () => {
  const { outputs } = await build({
    '_pages/a.md': '- > ```js\n  > let a\n  > ```',
    '_pages/b.edge': "{{{ await Hyde.markdown.render('```js\\nlet a\\n```', { trusted: false }) }}}",
  })
  for (const path of ['a.html', 'b.html']) expect(blocksIn(outputs[path])[0].html).toMatch(COLOURED)
})

test('the config chooses themes, leaves languages alone and drops the button', async () => {
  const config = { highlight: { themes: { light: 'nord', dark: 'nord' }, exclude: ['Mermaid'], copyButton: false } }
  const { outputs } = await build({ '_pages/a.md': fence('mermaid', 'a --> b') + fence('js', 'let a') }, { config })
  expect(outputs['a.html']).toContain('<pre><code class="language-mermaid">a --> b\n</code></pre>')
  expect(outputs['a.html']).toMatch(/--code-background:light-dark\(#2e3440(ff)?,#2e3440(ff)?\)/)
  expect(outputs['a.html']).not.toContain('copy.js')
})

test.each([
  ['themes:\n    light: nord\n    dark: drakula', 'Shiki has no theme "drakula".', 4, 'Did you mean "dracula"?'],
  ['aliases:\n    py3: pyton', 'Shiki has no language "pyton".', 3, 'Did you mean "python"?'],
])('a name that Shiki lacks is an error with its line: %j', async (yaml, message, line, hint) => {
  const { errors } = await build({ 'hyde.config.yml': `highlight:\n  ${yaml}\n` })
  expect(errors).toMatchObject([{ file: 'hyde.config.yml', message, line, hint }])
})

test('a build loads only the languages in use, and no Shiki at all for blocks that it has seen', async () => {
  const site = temporarySite({
    '_pages/a.md': fence('toml', 'a = 1'),
    'hyde.config.yml': 'highlight: { aliases: { conf: ini } }',
    'spy.mjs': "import { register } from 'node:module'\nregister('./hooks.mjs', import.meta.url)",
    'hooks.mjs': `import { writeSync } from 'node:fs'
      export const load = (url, context, next) => (writeSync(2, url + '\\n'), next(url, context))`,
  })
  linkPackages(site, ['highlight'])
  const loaded = async () => {
    const spy = pathToFileURL(join(site.root, 'spy.mjs')).href
    const { stderr } = await mustRun(process.execPath, ['--import', spy, HYDE, 'build'], { cwd: site.root })
    return stderr.split('\n').filter((url) => /node_modules\/@?shiki/.test(url))
  }
  const languages = (urls) => urls.flatMap((url) => /@shikijs\/langs\/dist\/(.*)\.mjs/.exec(url)?.[1] ?? [])
  expect(languages(await loaded())).toEqual(['toml'])
  appendFileSync(join(site.root, '_pages/a.md'), '\nMore text.')
  expect(await loaded()).toEqual([])
  appendFileSync(join(site.root, '_pages/a.md'), `\n\n${fence('conf', 'a = 1')}`)
  expect(languages(await loaded())).toEqual(['ini'])
})

test('a change of theme or alias is not answered from the cache', async () => {
  const site = temporarySite({ '_pages/a.md': fence('mine', 'let a = 1 # b') })
  const seen = new Set()
  for (const highlight of [
    { aliases: { mine: 'js' } },
    { aliases: { mine: 'sh' } },
    { aliases: { mine: 'sh' }, themes: { light: 'nord', dark: 'nord' } },
  ]) {
    const { outputs } = await site.build({ extensions: [entry.default], config: { highlight } })
    seen.add(blocksIn(outputs['a.html'])[0].html)
  }
  expect(seen.size).toBe(3)
})

test('the packed package works when installed with the core alone', { timeout: 300_000 }, async () => {
  const site = temporarySite({ 'package.json': '{ "private": true }', '_pages/a.md': fence('js', 'let a') })
  const tarballs = [await pack('core', site.root), await pack('highlight', site.root)]
  await mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs], { cwd: site.root })
  await mustRun('npx', ['--no', 'hyde', 'build'], { cwd: site.root })
  const read = (path) => readFileSync(join(site.root, '_site', path), 'utf8')
  expect(read('a.html')).toMatch(COLOURED)
  expect(read('media/highlight/code.css')).toContain('.hyde-code')
  expect(read('media/highlight/copy.js')).toContain('clipboard')
})
