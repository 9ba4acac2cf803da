import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hyde } from '../../../test/support/run.ts'
import { SERVERS, serve } from './servers.ts'
import { githubPages, netlify, vercel } from './simulated-hosts.ts'
import { build, project } from './site.ts'
import { visit } from './visit.ts'

// Pairs of a real page and an old URL that a host may confuse with it, or that only looks alike.
const PAIRS = [
  ['.html', '/'],
  ['.html', '/index.html'],
  ['.html', '.htm'],
  ['.html', '-old.html'],
  ['/index.html', '.html'],
  ['/index.html', '.htm'],
  ['/index.html', '/index'],
  ['/index.html', '/index.php'],
  ['/index.html', '/index.htm'],
  ['/index.html', '/old/'],
]
const folders = fc.constantFrom('', 'a/', 'a/b/')
const names = fc.constantFrom('page', 'v1.2', 'my page', 'é', 'reindex')
const CASES = fc
  .sample(fc.tuple(folders, names), { seed: 4, numRuns: PAIRS.length * 3 })
  .map(([folder, name], index) => {
    const [page, old] = PAIRS[index % PAIRS.length].map((ending) => `/${folder}${index}${name}${ending}`)
    return { page, old }
  })
const FILES = Object.fromEntries(CASES.map(({ page }) => [`_pages${page}`, page]))
const redirects = Object.fromEntries(CASES.map(({ page, old }) => [old, page]))

/** Every old URL ends at its page. So does every link to a page, and no redirect page stands in its way. */
async function expectAllReached(ask, { prettyUrls, base = '' }) {
  for (const { page, old } of CASES) {
    const link = prettyUrls ? page.replace(/(?<=\/)index\.html$|\.html$/, '') : page
    const folder = page.replace(/(?<=\/)index\.html$/, '')
    expect(await visit(ask, base + old), old).toMatchObject({ text: page })
    for (const path of new Set([page, folder, link]))
      expect(await visit(ask, base + path), path).toMatchObject({ text: page, metRedirectPage: false })
  }
}

async function outputsOf(config, files) {
  const { outputs, errors, warnings } = await build({ redirects, ...config }, { ...FILES, ...files })
  expect([...errors, ...warnings]).toEqual([])
  return outputs
}

describe.for([false, true])('no redirect hides a page or loops (prettyUrls: %s)', (prettyUrls) => {
  test('on GitHub Pages, with every redirect page written', async () => {
    const outputs = await outputsOf({ prettyUrls })
    await expectAllReached(githubPages(outputs), { prettyUrls })
  })

  test('on Netlify', async () => {
    const outputs = await outputsOf({ prettyUrls, redirectRules: { hosts: 'netlify' } })
    await expectAllReached(await netlify(outputs), { prettyUrls })
  })

  const cleanUrls = prettyUrls ? [true] : [true, false]
  test.for(cleanUrls.flatMap((clean) => [true, false, undefined].map((slash) => [clean, slash])))(
    'on Vercel with cleanUrls: %s and trailingSlash: %s',
    async ([cleanUrls, trailingSlash]) => {
      const own = { '_static/vercel.json': JSON.stringify({ cleanUrls, trailingSlash }) }
      const outputs = await outputsOf({ prettyUrls, redirectRules: { hosts: 'vercel' } }, own)
      for (const folderWins of [false, true]) await expectAllReached(vercel(outputs, { folderWins }), { prettyUrls })
    },
  )

  for (const [name, { program }] of Object.entries(SERVERS)) {
    test.skipIf(!program)(`on ${name}`, async () => {
      const ask = await serve(name, { prettyUrls, redirects }, FILES)
      await expectAllReached(ask, { prettyUrls, base: '/sub' })
      // A redirect's folder would make the server add a slash to the page's pretty URL.
      const { page } = CASES[0]
      if (prettyUrls) expect(await ask(`/sub${page.replace('.html', '')}`)).toMatchObject({ status: 200, body: page })
    })
  }
})

test("cleanUrls in the project's vercel.json counts without any rules, and the build says so", async () => {
  const settings = { cleanUrls: true, trailingSlash: true }
  const { outputs, notices } = await build({ redirects }, { ...FILES, 'vercel.json': JSON.stringify(settings) })
  await expectAllReached(vercel(outputs, { settings }), { prettyUrls: true })
  expect(notices.filter((notice) => notice.includes('redirectRules.hosts'))).toHaveLength(1)
})

test('a page that no chosen host confuses with another is still written', async () => {
  const config = {
    redirects: { '/about/': '/about', '/guide.html': '/guide/' },
    redirectRules: { hosts: ['cloudflare', 'vercel', 'apache', 'nginx'] },
  }
  const { outputs } = await build(config, { '_pages/about.md': '', '_pages/guide/index.md': '' })
  expect(Object.keys(outputs)).toEqual(expect.arrayContaining(['about/index.html', 'guide.html']))
})

test('a redirect page leads on from a host that adds a slash to its name', async () => {
  const { outputs } = await build({ redirects: { '/a/old.html': '/new' } }, { '_pages/new.html': 'New' })
  const ask = vercel(outputs, { settings: { cleanUrls: true, trailingSlash: true } })
  expect(await visit(ask, '/a/old.html')).toMatchObject({ text: 'New', metRedirectPage: true })
})

test('an old URL that has a rule in place of its page is not lost', async () => {
  const config = { redirects: { '/guide.html': '/guide/' }, redirectRules: { hosts: 'netlify' } }
  const site = project(config, { '_pages/guide/index.md': '', 'old.txt': '/guide.html' })
  expect((await site.build()).outputs['guide.html']).toBeUndefined()
  expect(await hyde(site.root, ['redirects:check', 'old.txt'])).toMatchObject({ code: 0 })
})
