import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { added, byPath, inTurn, json, messages, siteWithApi, startApi, status, text } from './api.ts'

const next = (target) => ({ link: `<${target}>; rel="next"` })

test('each entry of the reply is a page, with its front matter', async () => {
  const api = await startApi(
    json([
      { identifier: 'one', title: 'First', content: '[Home](/_pages/index.md)', navigation: { label: 'No. 1' } },
      { slug: 'deep/two', layout: 'card', colour: 'red' },
      { slug: 'unfinished', draft: true },
    ]),
  )
  const site = siteWithApi({ 'resources/views/card.edge': 'A {{ page.matter.colour }} card' })
  const result = await site.build({ url: api.url, outputDirectory: 'news', headers: { 'X-Key': ' abc\n' } })
  expect([result.errors, result.warnings]).toEqual([[], []])
  expect(added(result)).toEqual(['news/deep/two.html', 'news/one.html'])
  expect(result.outputs['news/one.html']).toContain('<a href="../index.html">Home</a>')
  expect(result.outputs['news/deep/two.html']).toBe('A red card')
  expect(result.kernel.pages().getPage('news/one').navigation.label).toBe('No. 1')
  expect(api.requests).toMatchObject([{ headers: { 'x-key': 'abc', accept: 'application/json' } }])
})

test('map adapts each reply, and rel="next" is followed however it is written', async () => {
  const reply = (id, link) => json({ items: [{ id }] }, link && { link })
  const api = await startApi(
    byPath({
      '/': status(301, { location: '/v2/list' }),
      '/v2/list': reply(1, '</last>; rel="last"; title="a, rel=next", <list?after=1,2;3>; rel="next"'),
      '/v2/list?after=1,2;3': reply(2, '<?page=3>; REL=Next'),
      '/v2/list?page=3': reply(3, ['</>; rel="first"', '</4>; rel="last next"']),
      '/4': reply(4, '</>; rel="prev"'),
    }),
  )
  const map = async ({ items }) => items.map(({ id }) => ({ slug: id }))
  expect(added(await siteWithApi().build({ url: api.url, map, maxPages: 4 }))).toEqual([
    '1.html',
    '2.html',
    '3.html',
    '4.html',
  ])
})

test('sources are asked side by side, and their pages keep the order of the config', async () => {
  let release = () => {}
  const released = new Promise((resolve) => (release = resolve))
  const slow = await startApi((...exchange) => released.then(() => json([{ slug: 'z' }])(...exchange)))
  const quick = await startApi((...exchange) => json([{ slug: 'a' }])(...exchange).on('finish', release))
  const { kernel } = await siteWithApi().build([{ url: slow.url }, { url: quick.url }])
  expect([...kernel.pages()].map((page) => page.routeKey).filter((key) => key.length === 1)).toEqual(['z', 'a'])
})

test('a 429, a 5xx and a broken connection are retried', async () => {
  const cutOff = (_request, response) => response.writeHead(200).write('[', () => response.destroy())
  const api = await startApi(inTurn(status(429), status(503), cutOff, json([{ slug: 'a' }])))
  const result = await siteWithApi().build({ url: api.url, retries: undefined })
  expect([added(result), result.warnings, api.requests.length]).toEqual([['a.html'], [], 4])
})

test.each([
  ['seconds', { 'retry-after': '1' }],
  ['a date', { date: 'Mon, 01 Jan 2001 00:00:00 GMT', 'retry-after': 'Mon, 01 Jan 2001 00:00:01 GMT' }],
])('a retry does not come before a Retry-After given as %s', async (_form, headers) => {
  const api = await startApi(inTurn(status(429, headers), json([{ slug: 'a' }])))
  expect(added(await siteWithApi().build({ url: api.url, retries: 1 }))).toEqual(['a.html'])
  expect(api.requests[1].at - api.requests[0].at).toBeGreaterThan(990)
})

test.each([
  ['a lasting 500', status(500), 2],
  ['a Retry-After of an hour', status(429, { 'retry-after': '3600' }), 1],
  ['a 404', status(404), 1],
  ['a timeout', () => {}, 1, 1000],
])('%s fails after no more requests than can help', async (_case, answer, count, timeout = 10_000) => {
  const api = await startApi(answer)
  const { errors } = await siteWithApi().build({ url: api.url, retries: 1, timeout })
  expect([errors.length, api.requests.length]).toEqual([1, count])
})

const endless = (request, response) => json([], next(`${request.url}x`))(request, response)
const compressed = (_request, response) =>
  response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(17 * 2 ** 20, ' ')))
const large = (request, response) => response.writeHead(200, next(`${request.url}x`)).end('[]'.padEnd(15 * 2 ** 20))

test.each([
  ['has more replies than "maxPages" allows (3)', endless, { maxPages: 3 }],
  ['go round in a circle', json([], next('/#again')), {}],
  ['Link header that cannot be read', json([], { link: '/2; rel=next' }), {}],
  ['not safe to follow', json([], next('data:application/json,[]')), {}],
  ['redirects more than 5 times', status(302, { location: '/' }), {}],
  ['A reply is larger than 16 MB', compressed, {}],
  ['larger than 128 MB together', large, {}],
  ['more than 100000 entries', json(Array(100_001).fill(0)), {}],
  ['nests too deeply', text('['.repeat(50_000) + ']'.repeat(50_000)), {}],
  ['not UTF-8', text(Buffer.from('["é"]', 'latin1')), {}],
  ['not JSON (line 1, column 1)', text('<h1>Back soon</h1>'), {}],
  ['did not answer within 200 ms', (_request, response) => response.write('['), { timeout: 200 }],
  ['The reply is not a list of pages', json({ items: [] }), {}],
  ['"map" did not return a list', json({}), { map: (reply) => reply.items }],
  ['"map" failed: Cannot read properties', json({}), { map: (reply) => reply.items.map(String) }],
])('the build fails and says: %s', async (message, answer, source) => {
  const api = await startApi(answer)
  const { errors } = await siteWithApi().build({ url: api.url, ...source })
  expect(errors).toMatchObject([{ message: expect.stringContaining(message), hint: expect.any(String) }])
  expect(errors[0].message).toContain(`jsonPages.sources.0 (${api.host})`)
})

test('the bad entries of every source are reported in one run', async () => {
  const entries = [
    { slug: 'a' },
    null,
    { title: 'x' },
    { slug: 'A' },
    { slug: 'b', content: [] },
    { slug: 'c', title: {} },
  ]
  const api = await startApi(byPath({ '/': json(entries), '/other': json([{ slug: 1.5 }]) }))
  const { errors } = await siteWithApi().build([{ url: api.url }, { url: `${api.url}other` }])
  expect(messages(errors)).toEqual([
    'Entry 2: A page must be one object.',
    'Entry 3: A page needs an "identifier" or a "slug", as text or a whole number.',
    'Entry 4 ("A"): An earlier entry has this identifier.',
    'Entry 5 ("b"): "content" must be text.',
    'Entry 6 ("c"): "title" must be text.',
    'Entry 1 ("1.5"): A page needs an "identifier" or a "slug", as text or a whole number.',
  ])
})

test('a reply may start with a BOM, and an empty list is a warning', async () => {
  const api = await startApi(text('\uFEFF[]'))
  const { errors, warnings } = await siteWithApi().build({ url: api.url })
  expect([errors, messages(warnings)]).toEqual([[], ['The API has no pages.']])
})
