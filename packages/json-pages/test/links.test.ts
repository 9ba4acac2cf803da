import fc from 'fast-check'
import { expect, test } from 'vitest'
import { added, inTurn, json, messages, siteWithApi, startApi, status } from './api.ts'

/** Builds from an API whose first answer is given, and tells which address Hyde asked for after it. */
async function afterAnswer(answer) {
  const api = await startApi(inTurn(answer, json([{ slug: 'b' }])))
  const { errors } = await siteWithApi().build({ url: `${api.url}list` })
  return errors.length > 0 ? messages(errors) : api.requests[1]?.url
}

const afterLink = (link) => afterAnswer(json([{ slug: 'a' }], { link }))

test.each([
  ['<?page=2>; nopush; rel="next"', '/list?page=2'],
  ['</no>; nopush, </2>; rel=next; nopush', '/2'],
  [', ,</no>; rel="prev" ,, </2>;; rel=next ; ,', '/2'],
  [['', '</no>; rel=prev', '</2>; rel=next', '</no>; rel=next'], '/2'],
  ['</2> ;\tREL = "last\tNEXT"', '/2'],
  ['</no>; rel=""; rel=next, </no>; rel=prev; rel=next, </2>; rel=next; rel=prev', '/2'],
  ['</2,3;4>; title="\\", </no>; rel=next"; title*=x; type=text/json; rel="ne\\xt"', '/2,3;4'],
  ['</no>; rel=next; anchor="/other", </no>; anchor="#part"; rel=next, </2>; rel=next', '/2'],
  ['</2>; rel=next; anchor=""', '/2'],
  ['</2>; rel=next; anchor="list"; anchor="/other"', '/2'],
  ['</no>; rel=next; anchor="//["', undefined],
  ['</no>; rel="next-archive https://example.org/next"; rev=next', undefined],
  [',', undefined],
])('Link: %s leads to %s', async (link, target) => {
  expect(await afterLink(link)).toBe(target)
})

test.each(['</2; rel=next', '</2>; rel="next', '</1>; rel=prev </2>; rel=next', '</1>; rel=prev, /2; rel=next'])(
  'Link: %s is an error, since pages could be missing',
  async (link) => {
    expect(await afterLink(link)).toEqual([expect.stringContaining('Link header that cannot be read')])
  },
)

test('other links, parameters and spaces never hide the next page', async () => {
  const text = fc.string({ unit: fc.constantFrom(',', ';', '"', '\\', ' ', '</no>', 'rel=next') })
  const quoted = text.map((value) => `title=${JSON.stringify(value)}`)
  const parameters = fc.array(fc.oneof(quoted, fc.constantFrom('nopush', 'a=b', 'a = ""')), { maxLength: 3 })
  const link = (target, rel) =>
    fc
      .tuple(parameters, parameters, fc.constantFrom(';', ' ;\t'))
      .map(([before, after, separator]) => [target, ...before, rel, ...after].join(separator))
  const others = fc.array(fc.oneof(link('</no,;>', 'rel=prev'), fc.constant('')), { maxLength: 2 })
  const header = fc.tuple(others, link('<NEXT>', 'rel="next"'), others).map((links) => links.flat().join(' , '))
  // Each reply leads to the next, so one build tries every header.
  const headers = fc.sample(header, { seed: 1, numRuns: 50 })
  const answers = headers.map((link, at) => json([], { link: link.replace('NEXT', `/${at}`) }))
  const api = await startApi(inTurn(...answers, json([{ slug: 'last' }])))
  expect(added(await siteWithApi().build({ url: api.url }))).toEqual(['last.html'])
  expect(api.requests.slice(1).map(({ url }) => url)).toEqual(headers.map((_, at) => `/${at}`))
})

// Node sends each character of a header as one byte.
const utf8 = (text) => Buffer.from(text).toString('latin1')

test.each([
  ['raw UTF-8', utf8('/café?à=中'), '/caf%C3%A9?%C3%A0=%E4%B8%AD'],
  ['both raw and encoded UTF-8', utf8('/café/caf%C3%A9'), '/caf%C3%A9/caf%C3%A9'],
  ['Latin-1', '/café', '/caf%C3%A9'],
])('an address in %s is encoded once, in a redirect and in a link', async (_form, address, encoded) => {
  expect(await afterAnswer(status(302, { location: address }))).toBe(encoded)
  expect(await afterLink(`<${address}>; rel=next`)).toBe(encoded)
})
