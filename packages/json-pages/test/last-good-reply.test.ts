import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { added, byPath, json, messages, siteWithApi, startApi, status, text } from './api.ts'

const TWO_REPLIES = { '/': json([{ slug: 'a' }], { link: '</2>; rel=next' }), '/2': json([{ slug: 'b' }]) }
const BOTH = ['a.html', 'b.html']

/** Like Express, it answers in full when the request says `Cache-Control: no-cache`. */
const tagged = (etag, body, headers) => (request, response) => {
  const isFresh = request.headers['if-none-match'] === etag && request.headers['cache-control'] !== 'no-cache'
  return (isFresh ? status(304) : json(body, { etag, ...headers }))(request, response)
}

async function builtOnce(answer = byPath(TWO_REPLIES)) {
  const api = await startApi(answer)
  const site = siteWithApi()
  const build = (source = {}, options = {}) => site.build({ url: api.url, ...source }, options)
  const first = await build()
  expect(first.errors).toEqual([])
  api.requests.length = 0
  return { api, site, build, first }
}

test('each reply is revalidated by its ETag, and a changed map applies to an unchanged reply', async () => {
  const answers = {
    '/': tagged('"1"', [{ slug: 'a' }], { link: '</2>; rel=next' }),
    '/2': tagged('W/"2"', [{ slug: 'b' }]),
  }
  const { api, build } = await builtOnce(byPath(answers))
  answers['/'] = tagged('"1"', 'Not sent, if the request is right.')
  answers['/2'] = tagged('"3"', [{ slug: 'c' }])
  const result = await build({ map: (entries) => entries.map(({ slug }) => ({ slug: `${slug}2` })) })
  expect([added(result), result.warnings]).toEqual([['a2.html', 'c2.html'], []])
  expect(api.requests.map(({ headers }) => headers['if-none-match'])).toEqual(['"1"', 'W/"2"'])
})

test('a list may grow and shrink behind a 304', async () => {
  const answers = { '/': tagged('"1"', [{ slug: 'a' }]) }
  const { build } = await builtOnce(byPath(answers))
  Object.assign(answers, { '/': status(304, { link: '</2>; rel=next' }), '/2': json([{ slug: 'b' }]) })
  expect(added(await build())).toEqual(BOTH)
  Object.assign(answers, { '/': tagged('"1"', [{ slug: 'a' }]), '/2': status(404) })
  expect(added(await build())).toEqual(['a.html'])
})

test.each([
  ['answers 503', status(503)],
  ['limits the rate with a 403', status(403, { 'retry-after': '60' })],
  ['hangs', () => {}],
  ['sends a maintenance page', text('<h1>Back soon</h1>')],
  ['fails halfway through a changed list', byPath({ '/': json([], { link: '</2>; rel=next' }), '/2': status(500) })],
])('when the API %s, the last good reply stands in, with a warning', async (_case, answer) => {
  const { api, build, first } = await builtOnce()
  api.answer = answer
  const { outputs, warnings } = await build({ timeout: 300 })
  expect(outputs).toEqual(first.outputs)
  expect(messages(warnings)).toEqual([expect.stringMatching(/last good reply, of \d{4}-\d\d-\d\d \d\d:\d\d UTC/)])
})

test('the last good reply serves a build without the cache, and fails a strict one', async () => {
  const { api, build } = await builtOnce()
  await api.stop()
  expect(added(await build({}, { cache: false }))).toEqual(BOTH)
  expect((await build({}, { strict: true })).errors).not.toEqual([])
})

test('a refusal or a bad entry fails the build, and leaves the output and the last good reply alone', async () => {
  const { api, site, build, first } = await builtOnce()
  for (const answer of [status(401), status(404), json([{ slug: '../a' }]), json([{ slug: 'a', layout: 'none' }])]) {
    api.answer = answer
    expect((await build()).errors).toHaveLength(1)
    expect(readFileSync(join(site.root, '_site/b.html'), 'utf8')).toBe(first.outputs['b.html'])
  }
  api.answer = status(500)
  expect(added(await build())).toEqual(BOTH)
})

test('a reply that was saved for other credentials or another address is not used', async () => {
  const { api, build } = await builtOnce()
  api.answer = status(500)
  for (const source of [{ headers: { 'X-Key': 'other' } }, { url: `${api.url}?drafts` }]) {
    expect(messages((await build(source)).errors)).toEqual([
      'The API answered with status 500. There is no earlier reply to use.',
    ])
  }
})

test.each([
  ['cut short', (saved) => saved.slice(0, 60)],
  ['changed in one byte', (saved) => saved.replace(/(?<="data":")./, (letter) => (letter === 'A' ? 'B' : 'A'))],
  ['of another version', (saved) => saved.replace('"version":1', '"version":2')],
])('a saved reply that is %s counts as missing, and is replaced', async (_case, damage) => {
  const { api, site, build } = await builtOnce()
  const folder = join(site.root, '.hyde/json-pages')
  const [name, ...others] = readdirSync(folder)
  expect(others).toEqual([])
  writeFileSync(join(folder, name), damage(readFileSync(join(folder, name), 'utf8')))
  api.answer = status(500)
  expect((await build()).errors[0].message).toContain('no earlier reply')
  api.answer = byPath(TWO_REPLIES)
  await build()
  api.answer = status(500)
  expect(added(await build())).toEqual(BOTH)
})

test('a reply that cannot be saved still builds, with a warning', async () => {
  const api = await startApi(byPath(TWO_REPLIES))
  const result = await siteWithApi({ '.hyde/json-pages': 'A file in the way.' }).build({ url: api.url })
  expect([added(result), messages(result.warnings)]).toEqual([BOTH, [expect.stringContaining('could not be saved')]])
})

describe('a preview', () => {
  const PREVIEW = { preview: true }
  const pass = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000)
  /** Takes a second on a clock that otherwise stands still. */
  const slow = (answer) => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    return (request, response) => {
      pass(1)
      answer(request, response)
    }
  }

  test('leaves a slow API alone for a while, and a build never does', async () => {
    const { api, build } = await builtOnce()
    api.answer = slow(json([{ slug: 'c' }]))
    await build({}, PREVIEW)
    api.answer = slow(json([{ slug: 'd' }]))
    pass(29)
    const paused = await build({}, PREVIEW)
    expect([added(paused), paused.warnings, api.requests.length]).toEqual([['c.html'], [], 1])
    pass(2)
    expect(added(await build({}, PREVIEW))).toEqual(['d.html'])
    api.answer = json([{ slug: 'e' }])
    expect(added(await build())).toEqual(['e.html'])
  })

  test('asks a dead API once, and repeats the warning or the error', async () => {
    const { api, build } = await builtOnce()
    api.answer = slow(status(503))
    for (const _save of [1, 2]) {
      const result = await build({ retries: 3 }, PREVIEW)
      expect([added(result), result.warnings.length]).toEqual([BOTH, 1])
      const { errors } = await build({ url: `${api.url}new`, retries: 3 }, PREVIEW)
      expect(errors[0].message).toContain('status 503. There is no earlier reply')
    }
    expect(api.requests).toHaveLength(2)
  })

  test('does not wait out the whole timeout when it has a reply to show', async () => {
    const { api, build } = await builtOnce()
    api.answer = () => {}
    expect((await build({}, PREVIEW)).warnings[0].message).toContain('within 3000 ms')
  })
})
