import { chmodSync, existsSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { describeInBrowser } from '../../../test/support/browser.ts'
import { linkPackages } from '../../../test/support/packages.ts'
import { PATIENCE, startServer } from '../../../test/support/preview.ts'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { listen } from '../../../test/support/static-host.ts'

const withoutReload = (html) => html.replace(/<script src="\/__hyde[^>]*><\/script>/, '')

test('it serves what a build with drafts would write, and writes no output', async () => {
  const files = {
    'hyde.config.yml': 'url: https://example.org/proj/\nprettyUrls: true',
    '_posts/wip.md': '---\ndraft: true\ntags: a\n---\nDraft',
    '_pages/c# 中.md': 'Odd',
    '_static/.well-known/a.txt': 'known',
  }
  const { site, get } = await startServer(files)
  const { outputs } = await temporarySite(files).build({ drafts: true })
  expect(Object.keys(outputs)).toContain('posts/wip.html')
  for (const [path, contents] of Object.entries(outputs)) {
    const { status, body } = await get(`/proj/${path.split('/').map(encodeURIComponent).join('/')}`)
    expect([path, status, withoutReload(body)]).toEqual([path, 200, contents])
  }
  expect(existsSync(join(site.root, '_site'))).toBe(false)
})

test('it says once why a file is no page', async () => {
  const { site, get, log } = await startServer({ '_pages/a.mdx': '', '_pages/b.md': 'Old' })
  site.write({ '_pages/b.md': 'Changed', '_pages/c.rst': '' })
  await expect.poll(async () => (await get('/b')).body, PATIENCE).toContain('Changed')
  await expect.poll(log, PATIENCE).toContain('note: _pages/c.rst is not built')
  expect(log().match(/note: _pages\/a\.mdx is not built/g)).toHaveLength(1)
})

test('it answers as a static host does', async () => {
  const { get, url } = await startServer({
    'hyde.config.ts': `import { HydeExtension } from '@hyde/core'
      class Index extends HydeExtension {
        register(kernel) {
          const generate = async (site) => [{ path: 'a.json', contents: String((await site.read(kernel.routes().get('about'))).includes('Us')) }]
          kernel.addOutputGenerator({ directory: 'made', generate })
        }
      }
      export default { url: 'https://example.org/proj', extensions: [Index] }`,
    '_pages/about.md': 'Us',
    '_docs/index.md': 'Manual',
    '_media/a.mp4': '0123456789',
  })
  expect(url.pathname).toBe('/proj/')
  expect(await get('/')).toMatchObject({ status: 302, headers: { location: '/proj/' } })
  expect(await get('/proj/docs?a=1')).toMatchObject({ status: 302, headers: { location: '/proj/docs/?a=1' } })
  expect((await get('/proj/docs/')).body).toContain('Manual')
  expect(await get('/proj/about')).toMatchObject({
    status: 200,
    headers: { 'content-type': 'text/html; charset=utf-8' },
  })
  expect(await get('/proj/made/a.json')).toMatchObject({
    body: 'true',
    headers: { 'content-type': 'application/json' },
  })
  for (const path of ['/proj/a/b/c', '/about', '/proj/about/', '/proj/made/b.json']) {
    expect(await get(path)).toMatchObject({ status: 404, body: expect.stringContaining('Page not found') })
  }

  const range = (value) => get('/proj/media/a.mp4', { range: value })
  expect(await range('bytes=2-4')).toMatchObject({
    status: 206,
    body: '234',
    headers: { 'content-range': 'bytes 2-4/10' },
  })
  expect((await range('bytes=7-')).body).toBe('789')
  expect((await range('bytes=-2')).body).toBe('89')
  expect((await range('bytes=8-99')).body).toBe('89')
  expect((await range('bytes=10-')).status).toBe(416)
  expect(await get('/proj/media/a.mp4', {}, 'HEAD')).toMatchObject({ body: '', headers: { 'content-length': '10' } })
  expect((await get('/proj/about', {}, 'POST')).status).toBe(405)
})

test('it serves nothing but the site, and only under its own name', async () => {
  const { get, url } = await startServer({ '.env': 'TOKEN=secret', '_pages/_secret.md': 'secret', '_media/a.txt': 'a' })
  for (const path of [
    '/.env',
    '/media/../.env',
    '/media/%2e%2e/.env',
    '/media/..%2f.env',
    '/_pages/_secret.md',
    '/%',
    '/%00',
  ]) {
    const { status, body } = await get(path)
    expect([path, status, body.includes('secret')]).toEqual([path, 404, false])
  }
  for (const host of ['foreign.example', `localhost.foreign.example:${url.port}`, '192.0.2.1']) {
    expect((await get('/', { host })).status).toBe(403)
  }
  for (const host of [`localhost:${url.port}`, '127.0.0.1', '[::1]:80'])
    expect((await get('/', { host })).status).toBe(200)
})

test('a busy port moves on to the next, --open starts the browser, and Ctrl-C ends it well', async () => {
  const other = await listen((_, response) => response.end())
  onTestFinished(other.close)
  const busy = new URL(other.origin).port
  const tools = temporarySite({ browser: '#!/bin/sh\necho "$1" > "$0.opened"' })
  chmodSync(join(tools.root, 'browser'), 0o755)
  const { url, log, stop } = await startServer(
    {},
    { args: ['--port', busy, '--open'], env: { BROWSER: join(tools.root, 'browser') } },
  )
  expect(Number(url.port)).toBeGreaterThan(Number(busy))
  expect(log()).toContain(`Port ${busy} is busy, so ${url.port} is used.`)
  await expect.poll(() => readFileSync(join(tools.root, 'browser.opened'), 'utf8'), PATIENCE).toBe(`${url.href}\n`)
  expect(await stop()).toEqual([0, null])
  expect((await hyde(tools.root, ['serve', '--port', 'x'])).code).toBe(2)
})

test('files that are added, deleted, saved by rename or linked in are all seen', async () => {
  const outside = temporarySite({ 'linked.md': 'one' })
  const prepare = ({ root }) => symlinkSync(join(outside.root, 'linked.md'), join(root, '_pages/linked.md'))
  const { site, eventually } = await startServer({ '_pages/a.md': 'one' }, { prepare })
  for (const text of ['two', 'three']) {
    site.write({ '_pages/a.md.tmp': text })
    renameSync(join(site.root, '_pages/a.md.tmp'), join(site.root, '_pages/a.md'))
    await eventually('/a').toContain(`<p>${text}</p>`)
  }
  outside.write({ 'linked.md': 'changed' })
  await eventually('/linked').toContain('<p>changed</p>')
  outside.write({ 'later/linked.md': 'one' })
  symlinkSync(join(outside.root, 'later/linked.md'), join(site.root, '_pages/later.md'))
  await eventually('/later').toContain('<p>one</p>')
  outside.write({ 'later/linked.md': 'changed' })
  await eventually('/later').toContain('<p>changed</p>')
  for (const text of ['new folder', 'made again', 'and again']) {
    site.write({ '_docs/deep/er/b.md': 'first' })
    await eventually('/docs/b').toContain('first')
    site.write({ '_docs/deep/er/b.md': text })
    await eventually('/docs/b').toContain(text)
    site.remove('_docs')
  }
  await eventually('/docs/b').toMatch(/^404/)
  site.write({ 'resources/views/vendor/hyde/layouts/footer.edge': 'My footer' })
  await eventually('/a').toContain('My footer')
  site.write({ '_media/app.css': 'a{}' })
  await eventually('/a').toContain('media/app.css?v=')
  site.write({ '.env': 'SITE_NAME=From env' })
  await eventually('/a').toContain('From env')
})

test('folders that are made while the watcher is still reading their parents are watched too', async () => {
  const { site, eventually } = await startServer({ '_pages/a.md': 'one' })
  for (let round = 1; round <= 40; round++) {
    // As in a checkout or an unzip: each folder follows its parent by a moment, here a longer one each round.
    let folder = `${round}`
    for (let depth = 0; depth < 4; depth++) {
      mkdirSync(join(site.root, '_pages', folder))
      for (const end = performance.now() + round / 20; performance.now() < end; );
      if (depth < 3) folder += '/in'
    }
    for (const text of ['first', 'second']) {
      site.write({ [`_pages/${folder}/b.html`]: text })
      await eventually(`/${folder}/b`).toContain(text)
    }
    site.remove(`_pages/${round}`)
  }
})

test('the config, what it imports and the installed extensions are loaded anew', async () => {
  const { site, eventually } = await startServer({ '_pages/a.md': 'a' }, { prepare: (made) => linkPackages(made, []) })
  site.write({ 'hyde.config.ts': "import { name } from './lib/name.mjs'\nexport default { name }" })
  await eventually('/a').toMatch(/^500[\s\S]*lib\/name\.mjs/)
  site.write({ 'lib/name.mjs': "export { name } from './deeper.mjs'", 'lib/deeper.mjs': "export const name = 'First'" })
  await eventually('/a').toContain('A - First')
  site.write({ 'lib/deeper.mjs': "export const name = 'Second'" })
  await eventually('/a').toContain('A - Second')

  const extension = (text) => `import { HydeExtension, InMemoryPage } from '@hyde/core'
    export default class extends HydeExtension {
      discoverPages(pages) { pages.addPage(InMemoryPage.make({ identifier: 'extra', contents: '${text}' })) }
    }`
  site.write({
    'node_modules/extra/package.json': '{ "type": "module", "hyde": { "extensions": ["./index.js"] } }',
    'node_modules/extra/index.js': extension('installed'),
    'package.json': '{ "dependencies": { "extra": "1" } }',
  })
  await eventually('/extra').toContain('installed')
  site.write({ 'node_modules/extra/index.js': extension('updated') })
  await eventually('/extra').toContain('updated')
  site.write({ 'package.json': '{}' })
  await eventually('/extra').toMatch(/^404/)
})

test('swap files, the output and unrelated files cause no reload', async () => {
  const { site, get, eventually } = await startServer({ '_pages/a.md': 'one' })
  // A request waits for every change that the server has seen.
  const version = async () => (await get('/a')) && /data-version="(.*?)"/.exec((await get('/a')).body)[1]
  const before = await version()
  for (const path of [
    '_pages/.a.md.swp',
    '_pages/a.md~',
    '_pages/4913',
    '_pages/#a.md#',
    '_pages/.git/x',
    '_site/a.html',
    'notes.txt',
  ]) {
    site.write({ [path]: 'x' })
    expect([path, await version()]).toEqual([path, before])
  }
  site.write({ '_pages/a.md': 'two' })
  await eventually('/a').toContain('two')
  expect(await version()).not.toBe(before)
})

test('it starts on a broken config, outlives code that exits, and keeps config lines out of the browser', async () => {
  const { site, get, eventually } = await startServer({
    'hyde.config.yml': 'head: secret\nprettyUrls: 3',
    '_pages/a.md': 'fine',
  })
  const { status, body } = await get('/a')
  expect([status, body.includes('hyde.config.yml:2'), body.includes('secret')]).toEqual([500, true, false])
  site.write({ 'hyde.config.yml': '', '_pages/b.edge': '{{ process.exit(3) }}', '_pages/c.edge': '\n{{ a.b }} <b>' })
  await eventually('/c').toMatch(/^500[\s\S]*_pages\/c\.edge:2[\s\S]*&lt;b&gt;/)
  await eventually('/a').toContain('fine')
  await eventually('/b').toContain('exit code 3')
  site.write({ '_pages/b.edge': 'mended' })
  await eventually('/b').toContain('mended')
})

describeInBrowser('the live preview', (open) => {
  test('an edit shows by itself, a broken front matter shows its error, and the fix brings the page back', async () => {
    const { site, url } = await startServer({ '_pages/index.md': '# First' })
    const page = await open()
    await page.goto(url.href)
    await page.getByRole('heading', { name: 'First' }).waitFor()

    site.write({ '_pages/index.md': '# Second' })
    await page.getByRole('heading', { name: 'Second' }).waitFor()
    expect(page.problems).toEqual([])

    site.write({ '_pages/index.md': '---\ntitle: a: b\n---\n# Third' })
    await page.getByText('_pages/index.md:2:8').waitFor()
    expect(await page.textContent('mark')).toContain('title: a: b')
    expect(await page.textContent('main')).toContain('Hint: Put quotes around')

    site.write({ '_pages/index.md': '---\ntitle: "a: b"\n---\n# Third' })
    await page.getByRole('heading', { name: 'Third' }).waitFor()
  })
})
