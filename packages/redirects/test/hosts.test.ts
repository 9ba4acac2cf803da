import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { hyde } from '../../../test/support/run.ts'
import { build, messages, project } from './site.ts'

const PAGES = { '_pages/about.md': '', '_docs/index.md': '' }
const REDIRECTS = {
  '/old': '/docs',
  '/old.html': { to: '/about?a=1#b', status: 307 },
  '/about/': '/about',
  '/q&a "é"%2A(x:y[': { to: 'https://example.com/$1:z', status: 308 },
}
const rulesOf = (text) => text.split('\n').filter((line) => line !== '' && !line.startsWith('#'))
const buildFor = (hosts, files = {}, redirects = REDIRECTS) =>
  build({ redirects, redirectRules: { hosts } }, { ...PAGES, ...files })

test('no rules are written unless the config asks for them', async () => {
  const { outputs } = await build({ redirects: REDIRECTS }, PAGES)
  expect(Object.keys(outputs).filter((file) => !/\.html$|^media\//.test(file))).toEqual(['robots.txt'])
})

test("Netlify's rules are forced, so that the pages do not shadow them", async () => {
  expect(rulesOf((await buildFor('netlify')).outputs._redirects)).toEqual([
    '/old /docs/index.html 301!',
    '/old/index.html /docs/index.html 301!',
    '/old.html /about.html?a=1#b 302!',
    '/about/index.html /about.html 301!',
    '/q&a%20%22%C3%A9%22%2A(x%3Ay[ https://example.com/$1:z 308!',
    '/q&a%20%22%C3%A9%22%2A(x%3Ay[/index.html https://example.com/$1:z 308!',
  ])
})

test("Cloudflare's rules have a plain status, and a line for each spelling", async () => {
  expect(rulesOf((await buildFor('cloudflare')).outputs._redirects)).toEqual([
    '/old /docs/ 301',
    '/old/ /docs/ 301',
    '/old.html /about.html?a=1#b 307',
    '/about/ /about.html 301',
    '/q&a%20%22%C3%A9%22%2A(x%3Ay[ https://example.com/$1:z 308',
    '/q&a%20%22%C3%A9%22%2A(x%3Ay[/ https://example.com/$1:z 308',
  ])
})

test('Cloudflare gets no rule for an http:// target, however it is reached, and the page stays', async () => {
  const redirects = { '/a': 'HTTP://example.com/', '/chain': '/a', '/b.html': 'https://example.com/?to=http://x' }
  const { outputs, warnings } = await buildFor('cloudflare', {}, redirects)
  expect(rulesOf(outputs._redirects)).toEqual(['/b.html https://example.com/?to=http://x 301'])
  expect(warnings).toMatchObject([
    { message: '_redirects has no rule for "/a" and 1 more.', hint: expect.stringContaining('https://') },
  ])
  expect(outputs['a/index.html']).toContain('url=http://example.com/')
})

test("Vercel's rules escape what its patterns give a meaning", async () => {
  expect(JSON.parse((await buildFor('vercel')).outputs['vercel.json']).redirects).toEqual([
    { source: '/old(|/|/index\\.html|#hyde)', destination: '/docs/index.html', statusCode: 301 },
    { source: '/old.html(|#hyde)', destination: '/about.html?a=1#b', statusCode: 307 },
    { source: '/about/(|index\\.html|#hyde)', destination: '/about.html', statusCode: 301 },
    {
      source: '/q&a%20%22%C3%A9%22\\*\\(x\\:y\\[(|/|/index\\.html|#hyde)',
      destination: 'https://example.com/%241%3Az',
      statusCode: 308,
    },
  ])
})

test('a rule that would make Vercel refuse the deployment is left out', async () => {
  const { outputs, warnings } = await buildFor('vercel', {}, { '/a': '/about?t=12:30' })
  expect(JSON.parse(outputs['vercel.json'])).toEqual({ redirects: [] })
  expect(messages(warnings)).toEqual(['vercel.json has no rule for "/a".'])
})

test("Apache's rules match bytes, and keep the query before the fragment", async () => {
  const odd = String.raw`q\x26a\x20\x22\xC3\xA9\x22\x2A\x28x\x3Ay\x5B`
  expect(rulesOf((await buildFor('apache')).outputs['.htaccess'])).toEqual([
    '<IfModule mod_rewrite.c>',
    'RewriteEngine On',
    String.raw`RewriteRule ^(old|old/|old/index\.html)$ /docs/index.html [R=301,NE,L,QSA]`,
    'RewriteCond %{QUERY_STRING} .',
    String.raw`RewriteRule ^(old\.html)$ /about.html?a=1&%{QUERY_STRING}#b [R=307,NE,L]`,
    String.raw`RewriteRule ^(old\.html)$ /about.html?a=1#b [R=307,NE,L]`,
    String.raw`RewriteRule ^(about/|about/index\.html|about\.html/|about\.html/index\.html)$ /about.html [R=301,NE,L,QSA]`,
    String.raw`RewriteRule ^(${odd}|${odd}/|${odd}/index\.html)$ https://example.com/\$1:z [R=308,NE,L,QSA]`,
    '</IfModule>',
  ])
})

test("the user's rules in _static are kept, and win for the same path", async () => {
  const own = {
    '_static/_redirects': '\uFEFF/a/ /mine 302\r\n/* /404.html 404\r\n',
    '_static/.htaccess': 'Redirect 302 /a /mine\nErrorDocument 404 /404.html',
    '_static/vercel.json': '{ "cleanUrls": true, "redirects": [{ "source": "/a", "destination": "/mine" }] }',
  }
  const { outputs, warnings } = await buildFor(['netlify', 'apache', 'vercel'], own, { '/a': '/about', '/b': '/about' })
  expect(rulesOf(outputs._redirects)).toEqual([
    '/b /about.html 301!',
    '/b/index.html /about.html 301!',
    '/a/ /mine 302',
    '/* /404.html 404',
  ])
  expect(rulesOf(outputs['.htaccess']).slice(2)).toEqual([
    expect.stringContaining('^(b|'),
    '</IfModule>',
    'Redirect 302 /a /mine',
    'ErrorDocument 404 /404.html',
  ])
  expect(JSON.parse(outputs['vercel.json'])).toMatchObject({
    cleanUrls: true,
    redirects: [{ destination: '/about.html' }, { source: '/a', destination: '/mine' }],
  })
  expect(warnings).toEqual([])
})

test('rules that the user keeps in the output stop the build, and stay as they are', async () => {
  const config = { redirects: REDIRECTS, redirectRules: { hosts: ['netlify', 'vercel'] } }
  const site = project(config, { ...PAGES, '_site/_redirects': '/mine /about 302\n' })
  expect((await site.build()).errors).toMatchObject([
    { file: '_site/_redirects', hint: expect.stringContaining('_static/_redirects') },
  ])
  expect(readFileSync(join(site.root, '_site/_redirects'), 'utf8')).toBe('/mine /about 302\n')

  site.remove('_site/_redirects')
  await site.build()
  expect(await site.build()).toMatchObject({ errors: [], written: [] })
})

test("rules past a host's limits are left out with a warning, and never crowd out the user's", async () => {
  const lines = Array.from({ length: 1997 }, (_, index) => `/own${index} /about 301`)
  const own = {
    '_static/_redirects': lines.join('\n'),
    '_static/vercel.json': JSON.stringify({ redirects: Array(2047).fill({ source: '/own', destination: '/' }) }),
  }
  const redirects = { '/long': `/about?${'x'.repeat(8000)}`, '/a': '/about', '/b': '/about' }
  const { outputs, warnings } = await buildFor(['cloudflare', 'vercel', 'apache', 'nginx'], own, redirects)
  expect(rulesOf(outputs._redirects)).toEqual(['/a /about.html 301', '/a/ /about.html 301', ...lines])
  expect(JSON.parse(outputs['vercel.json']).redirects).toHaveLength(2048)
  expect(messages(warnings)).toEqual([
    '_redirects has no rule for "/long" and 1 more.',
    'vercel.json has no rule for "/long" and 1 more.',
    '.htaccess has no rule for "/long".',
    'redirects.nginx.conf has no rule for "/long".',
  ])
})

test("a command keeps the project's vercel.json up to date, and a build says when it is not", async () => {
  const config = (redirects) => ({
    'hyde.config.json': JSON.stringify({ redirects, redirectRules: { hosts: 'vercel' } }),
  })
  const own = { outputDirectory: '_site', redirects: [{ source: '/mine', destination: '/about' }] }
  const site = project(undefined, { ...PAGES, ...config({ '/a': '/about' }), 'vercel.json': JSON.stringify(own) })
  const read = () => JSON.parse(readFileSync(join(site.root, 'vercel.json'), 'utf8'))

  expect((await site.build()).warnings).toMatchObject([
    { file: 'vercel.json', hint: expect.stringContaining('redirects:vercel') },
  ])
  expect(read()).toEqual(own)
  expect(existsSync(join(site.root, '_site/vercel.json'))).toBe(false)

  expect((await hyde(site.root, ['redirects:vercel'])).code).toBe(0)
  expect(read()).toMatchObject({ ...own, redirects: [{ destination: '/about.html' }, ...own.redirects] })
  expect((await site.build()).warnings).toEqual([])

  site.write(config({}))
  await hyde(site.root, ['redirects:vercel'])
  expect(read()).toEqual(own)

  site.write({ 'vercel.json': '{ "redirects": {} }' })
  expect(await hyde(site.root, ['redirects:vercel'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('vercel.json: '),
  })
  expect(read()).toEqual({ redirects: {} })
})
