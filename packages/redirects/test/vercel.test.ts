import { expect, test } from 'vitest'
import { vercel, vercelRoutes } from './simulated-hosts.ts'
import { build, messages, project } from './site.ts'
import { visit } from './visit.ts'

const PAGES = { '_pages/new.html': 'New', '_pages/docs/index.html': 'Docs' }
const buildWith = (settings, redirects) =>
  build(
    { redirects, redirectRules: { hosts: 'vercel' } },
    { ...PAGES, '_static/vercel.json': JSON.stringify(settings) },
  )

test.for([true, false].flatMap((cleanUrls) => [true, false, undefined].map((slash) => [cleanUrls, slash])))(
  'with cleanUrls: %s and trailingSlash: %s, a rule matches what Vercel makes of each old URL',
  async ([cleanUrls, trailingSlash]) => {
    const old = ['/legacy.html', '/v1.2.html', '/a.htm', '/guide/setup/', '/b', '/c/index.html', '/d.php', '/(é).html']
    const redirects = Object.fromEntries(old.map((path) => [path, '/new']))
    const { outputs, warnings } = await buildWith({ cleanUrls, trailingSlash }, redirects)
    for (const path of [...old, '/guide/setup', '/b/', '/d.php/'])
      expect(await visit(vercel(outputs), path), path).toMatchObject({ text: 'New', metRedirectPage: false })
    expect(warnings).toEqual([])
  },
)

test("with cleanUrls, a folder's page is reached with its slash, which its relative links need", async () => {
  const { outputs } = await buildWith({ cleanUrls: true }, { '/old': '/docs' })
  expect(await visit(vercel(outputs), '/old')).toMatchObject({ path: '/docs/', text: 'Docs' })
})

test('with cleanUrls, no rule takes the address of a page or of another redirect', async () => {
  const redirects = { '/docs.html/': '/new', '/old.html': '/docs', '/old': '/new' }
  const { outputs, warnings } = await buildWith({ cleanUrls: true }, redirects)
  expect(await visit(vercel(outputs), '/docs/index.html')).toMatchObject({ text: 'Docs' })
  expect(await visit(vercel(outputs), '/old')).toMatchObject({ text: 'New' })
  expect(warnings).toMatchObject([
    { message: 'vercel.json has no rule for "/docs.html" and 1 more.', hint: expect.stringContaining('cleanUrls') },
  ])
})

test("the user's rule for the address that Vercel makes of an old URL wins", async () => {
  const settings = { cleanUrls: true, redirects: [{ source: '/legacy', destination: '/docs/' }] }
  const { outputs } = await buildWith(settings, { '/legacy.html': '/new' })
  expect(JSON.parse(outputs['vercel.json'])).toEqual(settings)
})

test('with trailingSlash, Vercel tries no rule below /.well-known, which is a warning', async () => {
  const { outputs, warnings } = await buildWith({ trailingSlash: true }, { '/.well-known/change-password': '/new' })
  expect(messages(warnings)).toEqual(['vercel.json has no rule for "/.well-known/change-password".'])
  expect(await visit(vercel(outputs), '/.well-known/change-password')).toMatchObject({ text: 'New' })
})

test.for([
  { headers: Array(2046).fill({ source: '/a', headers: [] }) },
  { rewrites: Array(2045).fill({ source: '/a', destination: '/b' }) },
  { routes: Array(2041).fill({ src: '/a', dest: '/b' }), cleanUrls: true, trailingSlash: true },
  { redirects: Array(2045).fill({ source: '/a', destination: '/b' }), trailingSlash: false },
])('the limit counts every route that Vercel makes of the file (%#)', async (settings) => {
  const { outputs, warnings } = await buildWith(settings, { '/x': '/new', '/y': '/new', '/z': '/new' })
  expect(vercelRoutes(JSON.parse(outputs['vercel.json']))).toHaveLength(2048)
  expect(messages(warnings)).toEqual(['vercel.json has no rule for "/z".'])
})

test('a vercel.json in the output serves pretty URLs, and names no output directory', async () => {
  const site = project({ prettyUrls: true, redirectRules: { hosts: 'vercel' } }, PAGES)
  await site.build()
  const { outputs } = await site.build()
  expect(JSON.parse(outputs['vercel.json'])).toEqual({ cleanUrls: true, redirects: [] })
})
