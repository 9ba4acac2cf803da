import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, messages, refreshes } from './site.ts'

const SITE = { '_pages/about.md': '# About', '_docs/index.md': '# Docs', '_posts/hello.md': '# Hello' }

test('a chain collapses to its end, and gathers what each hop adds', async () => {
  const redirects = {
    '/a': '/b?one#first',
    '/b': { to: 'c.html?two', status: 302 },
    '/c.html': '/blog/hello#last',
    '/blog/*': '/posts/*',
  }
  const site = await build({ redirects, redirectRules: { hosts: 'netlify' } }, SITE)
  expect(refreshes(site)['a/index.html']).toBe('../posts/hello.html?two&one#last')
  expect(site.outputs._redirects).toContain('\n/a /posts/hello.html?two&one#last 302!\n')
  expect(site.outputs._redirects).toContain('\n/c.html /posts/hello.html#last 301!\n')
})

test('each loop is one error that prints the cycle', async () => {
  const { errors } = await build({ redirects: { '/in': '/a', '/a': '/b/', '/b': 'a/index.html', '/self': '/self' } })
  expect(errors).toMatchObject([
    { message: 'Redirects form a loop: "/a" -> "/b" -> "/a".', file: 'hyde.config.json', line: 4 },
    { message: 'Redirects form a loop: "/self" -> "/self".', line: 6 },
  ])
})

test('a bad redirect is reported in the same run as a broken view', async () => {
  const { errors } = await build({ redirects: { '/a': '/b', '/b': '/a' } }, { '_pages/x.edge': '{{ nothing() }}' })
  expect(errors.map(({ file }) => file)).toEqual(['hyde.config.json', '_pages/x.edge'])
})

test('any set of redirects either has a loop, or leads where following it hop by hop does', async () => {
  const graphs = fc.array(fc.nat(7), { minLength: 5, maxLength: 5 })
  const property = fc.asyncProperty(graphs, async (next) => {
    const endOf = (node, hops = 0) => (node >= 5 ? node : hops > 5 ? undefined : endOf(next[node], hops + 1))
    const redirects = Object.fromEntries(next.map((to, from) => [`/n${from}`, `/n${to}`]))
    const site = await build({ redirects }, { '_static/n5.html': '', '_static/n6.html': '', '_static/n7.html': '' })
    const ends = next.map((_, node) => endOf(node))
    if (ends.includes(undefined)) expect(site.errors[0].message).toContain('form a loop')
    else
      expect(refreshes(site)).toEqual(
        Object.fromEntries(ends.map((end, node) => [`n${node}/index.html`, `../n${end}.html`])),
      )
  })
  await fc.assert(property, { seed: 4, numRuns: 25 })
})

test('a redirect may not overwrite or shadow what the site has', async () => {
  const sources = ['/about.html', '/about/', '/docs', '/docs.html', '/Posts/hello.html', '/robots.txt']
  const { errors } = await build({ redirects: Object.fromEntries(sources.map((from) => [from, '/posts'])) }, SITE)
  expect(errors.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 The redirect from "/about.html" would overwrite about.html (from _pages/about.md).',
    '4 The redirect from "/about/" would shadow about.html (from _pages/about.md).',
    '5 The redirect from "/docs" would overwrite docs/index.html (from _docs/index.md).',
    '6 The redirect from "/docs.html" would shadow docs/index.html (from _docs/index.md).',
    '7 The redirect from "/Posts/hello.html" would clash with posts/hello.html (from _posts/hello.md).',
    '8 The redirect from "/robots.txt" would clash with robots.txt (a generated file).',
  ])
})

test('an error names both sides for a static file and for front matter too', async () => {
  const onFile = await build({ redirects: { '/old': '/about' } }, { ...SITE, '_static/old/index.html': '' })
  expect(messages(onFile.errors)).toEqual([expect.stringMatching(/"old\/index".*_static\/old\/index\.html/)])

  const page = { '_pages/new.md': '---\ntitle: New\nredirectFrom: [/about, /old/]\n---' }
  expect((await build({ redirects: { '/old': '/docs' } }, { ...SITE, ...page })).errors).toMatchObject([
    {
      file: '_pages/new.md',
      line: 3,
      message: expect.stringContaining('would shadow about.html (from _pages/about.md)'),
    },
    {
      file: '_pages/new.md',
      line: 3,
      message: expect.stringContaining('the one from "/old" in hyde.config.json:3 differ'),
    },
  ])
})

test('a redirect to the page of its own name goes by file name, so that it cannot loop', async () => {
  const redirects = { '/about/': 'about', '/docs.html': '/docs', '/posts/': '/posts/', '/posts/:slug/': '/posts/:slug' }
  const site = await build({ url: 'https://example.org', prettyUrls: true, redirects }, SITE)
  expect(refreshes(site)).toEqual({
    'about/index.html': '../about.html',
    'docs.html': 'docs/index.html',
    'posts/index.html': '../posts.html',
    'posts/hello/index.html': '../hello.html',
  })
  expect(site.outputs['about/index.html']).toContain('<link rel="canonical" href="https://example.org/about">')
  expect(site.outputs['posts.html']).toContain('Hello')
})

test('a target that does not exist is one warning, with the nearest route', async () => {
  const site = await build({ redirects: { '/first': '/old', '/old': '/abuot#team' } }, SITE)
  expect(site.warnings).toMatchObject([
    {
      message: 'The redirect from "/old" leads to "/abuot#team", which does not exist.',
      line: 4,
      hint: 'Did you mean "/about"?',
    },
  ])
  expect(refreshes(site)['first/index.html']).toBe('../abuot#team')
})

test('an empty or non-text entry is skipped with a warning that names it', async () => {
  const redirects = {
    '/a': '',
    '/b': null,
    '/c': 5,
    '/d': ['/about'],
    '/e': { too: '/about' },
    ' ': '/about',
    '/?p=1': '/about',
    '/ok': '/about',
  }
  const site = await build({ redirects }, { ...SITE, '_pages/x.md': '---\naliases: [5, "", { a: b }]\n---' })
  expect(refreshes(site)).toEqual({ 'ok/index.html': '../about.html' })
  expect(messages(site.warnings)).toEqual([
    ...['/a', '/b', '/c', '/d'].map(
      (from) => `The redirect from "${from}" is skipped: its target is empty or not text.`,
    ),
    'The redirect from "/e" has the unknown key "too".',
    'The redirect from "/e" is skipped: its target is empty or not text.',
    'The redirect from " " is skipped: its path is empty.',
    'The redirect from "/?p=1" is skipped: a host picks the file by the path alone.',
    ...['5', '""', '{"a":"b"}'].map((value) => `An entry of "aliases" is skipped: ${value} is empty or not text.`),
  ])
})

test('targets that are no web address, sources that leave the output and other statuses are all refused in one run', async () => {
  const targets = [
    'javascript:alert(1)',
    ' JavaScript:alert(1)',
    'java\nscript:alert(1)',
    '\u0001javascript:x',
    'data:text/html,x',
    'https://',
    '../up',
  ]
  const sources = [
    '/../out',
    '/a/%2e%2e/%2E%2E/out.html',
    '..',
    '/a\\..\\b',
    '/.git/hooks',
    '/nul%00',
    'https://other.example/a',
    `/${'x'.repeat(256)}`,
  ]
  const redirects = Object.fromEntries([
    ...targets.map((to, index) => [`/t${index}`, to]),
    ...sources.map((from) => [from, '/about']),
    ['/status', { to: '/about', status: 200 }],
  ])
  const { errors, outputs } = await build({ redirects }, SITE)
  expect(errors.map(({ line }) => line)).toEqual(Object.keys(redirects).map((_, index) => index + 3))
  expect(messages(errors).slice(0, -1)).toEqual(
    [...targets, ...sources].map(() => expect.stringContaining('is refused')),
  )
  expect(outputs).toEqual({})
})

test.each([
  [{ redirects: ['/a', '/b'] }, 'Give old paths with their targets'],
  [{ redirectRules: ['nginx'] }, 'Name the hosts'],
  [{ redirectRules: { hosts: ['iis'] } }, '"nginx"'],
  [{ redirectRules: { hosts: ['netlify', 'cloudflare'] } }, 'both read _redirects'],
])('the config %j is an error', async (config, text) => {
  expect((await build(config)).errors).toMatchObject([
    { file: 'hyde.config.json', message: expect.stringContaining(text) },
  ])
})
