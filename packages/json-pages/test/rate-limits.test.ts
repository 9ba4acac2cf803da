import { expect, test } from 'vitest'
import { added, builtFrom, inTurn, json, messages, status } from './api.ts'

const NOW = { date: 'Sun, 09 Sep 2001 01:46:40 GMT' }
const NOW_IN_SECONDS = 1_000_000_000
const saying = (code, message) => (_request, response) => response.writeHead(code).end(JSON.stringify({ message }))
const usedUp = (reset) => ({ ...NOW, 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) })

/** Builds with a saved page `a`, from an API that gives this answer once and then the page `b`. */
async function buildAfter(answer) {
  const { api, build } = await builtFrom(json([{ slug: 'a' }]))
  api.answer = inTurn(answer, json([{ slug: 'b' }]))
  return build({ retries: 1 })
}

test.each([
  ['a 403 with no requests left', status(403, { 'x-ratelimit-remaining': '0' })],
  ['a 403 that ends in an hour', status(403, usedUp(NOW_IN_SECONDS + 3600))],
  ['a 429 that ends in an hour', status(429, usedUp(NOW_IN_SECONDS + 3600))],
  ['a 403 with Retry-After', status(403, { 'retry-after': '60', 'x-ratelimit-remaining': '12' })],
  ['a 403 with RateLimit-Remaining', status(403, { 'ratelimit-remaining': '0', 'ratelimit-reset': '60' })],
  ['a 403 with X-Rate-Limit-Remaining', status(403, { 'x-rate-limit-remaining': '0' })],
  ['a 403 with a RateLimit list', status(403, { ratelimit: '"second";r=0;t=0, "day";r=0;t=600' })],
  ['a 403 with a RateLimit dictionary', status(403, { ratelimit: 'limit=9, remaining=0, reset=60' })],
  ['a 403 that only its message explains', saying(403, 'Slow down: secondary rate limit.')],
  ['a 429 that only its message explains', saying(429, 'Slow down: secondary rate limit.')],
])('%s is an outage, and the API is left alone', async (_case, answer) => {
  const result = await buildAfter(answer)
  expect([added(result), messages(result.warnings)]).toEqual([
    ['a.html'],
    [expect.stringMatching(/rate limit.*last good reply/)],
  ])
})

test.each([
  ["seconds by the server's clock", usedUp(NOW_IN_SECONDS)],
  ['milliseconds', usedUp(NOW_IN_SECONDS * 1000)],
  ['a RateLimit list', { ratelimit: '"second";r=0;t=0, "day";r=5;t=600' }],
])('a limit that ends at once, given in %s, is retried', async (_form, headers) => {
  expect(added(await buildAfter(status(403, headers)))).toEqual(['b.html'])
})

test.each([
  ['a 403 with requests left', status(403, { 'x-ratelimit-remaining': '10', ratelimit: '"a;r=0";r=1' })],
  ['a 403 with unreadable limits', status(403, { 'x-ratelimit-remaining': '', ratelimit: '"' })],
  ['a 403 for another reason', saying(403, 'This token may not read the list.')],
  ['a 401 with no requests left and a malformed Link', status(401, { ...usedUp(60), link: 'login' })],
])('%s still points to the token', async (_case, answer) => {
  expect((await buildAfter(answer)).errors).toMatchObject([{ hint: expect.stringContaining('Check the token') }])
})
