import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { added, builtFrom, byPath, json, messages, siteWithApi, startApi, status, text } from './api.ts'

const TWO_REPLIES = { '/': json([{ slug: 'a' }], { link: '</2>; rel=next' }), '/2': json([{ slug: 'b' }]) }
const BOTH = ['a.html', 'b.html']

const builtOnce = () => builtFrom(byPath(TWO_REPLIES))

test.each([
  ['answers 503', status(503)],
  ['answers 503 with a malformed Link', status(503, { link: 'status page' })],
  ['answers 503 with a Link that is not safe', status(503, { link: '<data:,>; rel=next' })],
  ['sends a maintenance page with a malformed Link', (_, response) => response.setHeader('link', 'a.css').end('<p>')],
  ['sends an empty body with status 200', text('')],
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

test('a 204 is an empty list, which skips map and replaces the last good reply', async () => {
  const { api, build } = await builtOnce()
  const map = (reply) => reply.items
  api.answer = status(204)
  const { removed, warnings } = await build({ map })
  expect([removed.sort(), messages(warnings)]).toEqual([BOTH, ['The API has no pages.']])
  api.answer = status(503)
  const down = await build({ map })
  expect([down.errors, added(down)]).toEqual([[], []])
})

test('a 204 may end a list, or lead on to the rest', async () => {
  const { api, build } = await builtOnce()
  api.answer = byPath({ ...TWO_REPLIES, '/2': status(204) })
  expect(added(await build())).toEqual(['a.html'])
  api.answer = byPath({ ...TWO_REPLIES, '/': status(204, { link: '</2>; rel=next' }) })
  expect(added(await build())).toEqual(['b.html'])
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
