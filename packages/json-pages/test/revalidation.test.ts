import fc from 'fast-check'
import { expect, test } from 'vitest'
import { added, builtFrom, byPath, json, status, tagged } from './api.ts'

const next = (target) => ({ link: `<${target}>; rel=next` })
const entries = (slugs) => [...slugs].map((slug) => ({ slug }))
const asked = ({ requests }) => requests.map(({ url, headers }) => [url, headers['if-none-match']])

/** Lists the letters two to a page, with an ETag that covers only the body. A page past the end is the last again. */
const paginated = (letters, repeatsLink) => (request, response) => {
  const pages = letters.match(/..?/g) ?? ['']
  const index = Math.min(Number(request.url.slice(1)), pages.length - 1)
  const link = index < pages.length - 1 ? next(`/${index + 1}`) : {}
  tagged(`"${pages[index]}"`, entries(pages[index]), link, repeatsLink ? link : {})(request, response)
}

test.each([
  ['grows past a full first page', 'ab', 'abc'],
  ['grows past a full later page', 'abcd', 'abcde'],
  ['shrinks to a full page', 'abcde', 'abcd'],
])('a list that %s is built whole, though a 304 has no Link', async (_case, before, after) => {
  const { api, build } = await builtFrom(paginated(before, false))
  api.answer = paginated(after, false)
  expect(added(await build())).toEqual([...after].map((letter) => `${letter}.html`))
})

test('whatever the list was before, a build has the entries that it has now', async () => {
  const { api, build } = await builtFrom(json([]))
  const lists = fc.tuple(fc.nat(7), fc.constantFrom('abcdefg', 'abxyefg'))
  const property = fc.asyncProperty(lists, fc.boolean(), async ([length, letters], repeatsLink) => {
    const list = letters.slice(0, length)
    api.answer = paginated(list, repeatsLink)
    expect(added(await build())).toEqual([...list].sort().map((letter) => `${letter}.html`))
  })
  await fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true })
})

test.each([
  ['no Link', {}],
  ['only the Link of a proxy', { link: '</a.css>; rel=preload' }],
])('after a 304 with %s, the old next page is not followed, and no more ETags are sent', async (_case, of304) => {
  const answers = {
    '/': tagged('"a"', entries('a'), next('/2')),
    '/2': tagged('"b"', entries('b'), next('/old')),
    '/old': json(entries('c')),
    '/new': json(entries('d')),
  }
  const { api, build } = await builtFrom(byPath(answers))
  answers['/'] = tagged('"a"', entries('a'), next('/2'), of304)
  answers['/2'] = tagged('"b"', entries('b'), next('/new'))
  expect(added(await build())).toEqual(['a.html', 'b.html', 'd.html'])
  expect(asked(api)).toEqual([
    ['/', '"a"'],
    ['/', undefined],
    ['/2', undefined],
    ['/new', undefined],
  ])
})

test('a 304 that names the next page spares the download, and a changed map applies to it', async () => {
  const answers = { '/': tagged('W/"a"', entries('a'), next('/2')), '/2': tagged('"b"', entries('b')) }
  const { api, build } = await builtFrom(byPath(answers))
  Object.assign(answers, { '/': status(304, next('/3')), '/3': tagged('"c"', entries('c')) })
  const map = (list) => list.map(({ slug }) => ({ slug: `${slug}2` }))
  for (const _run of [1, 2]) expect(added(await build({ map }))).toEqual(['a2.html', 'c2.html'])
  const run = [
    ['/', 'W/"a"'],
    ['/3', undefined],
  ]
  expect(asked(api)).toEqual([...run, ...run])
})

test('after a redirect, an ETag goes only to the address that gave it', async () => {
  const version = (slug) => tagged('"1"', entries(slug), next('/end'), next('/end'))
  const answers = { '/': status(302, { location: '/v1' }), '/v1': version('a'), '/v2': version('b'), '/end': json([]) }
  const { api, build } = await builtFrom(byPath(answers))
  expect(added(await build())).toEqual(['a.html'])
  answers['/'] = status(302, { location: '/v2' })
  expect(added(await build())).toEqual(['b.html'])
  expect(asked(api).filter(([, etag]) => etag)).toEqual([['/v1', '"1"']])
})
