import { createCipheriv, createDecipheriv, createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { added, byPath, json, messages, siteWithApi, startApi, status } from './api.ts'

const FOLDER = '.hyde/json-pages'
const filesOf = (site) => readdirSync(join(site.root, FOLDER)).sort()
const sha256 = (data) => createHash('sha256').update(data).digest()
const bearer = (token) => ({ headers: { Authorization: `Bearer ${token}` } })
const NO_REPLY = [expect.stringContaining('There is no earlier reply')]

/** A site whose sources have a `path` on one API. After `goDown()`, that API answers 503. */
async function setUp(answer = json([{ slug: 'a' }])) {
  const api = await startApi(answer)
  const site = siteWithApi()
  const withUrl = ({ user = '', path = '', ...source }) => ({ url: `http://${user}${api.host}/${path}`, ...source })
  const build = (sources, options = {}) => site.build([sources].flat().map(withUrl), options)
  return { api, site, build, goDown: () => (api.answer = status(503)) }
}

describe('a token that changes on every run', () => {
  test.each([
    ['an Authorization header', bearer],
    ['a header of its own', (token) => ({ headers: { 'X-Api-Key': token } })],
    ['the password', (token) => ({ user: `me:${token}@` })],
    ['a user name without a password', (token) => ({ user: `${token}@` })],
    ['the query', (token) => ({ path: `?lang=en&access_token=${token}` })],
    ['a query parameter named key', (token) => ({ path: `?key=${token}` })],
    ['a parameter that the source lists', (token) => ({ path: `?Pass=${token}`, rotatingTokens: ['pass'] })],
  ])('finds its saved reply when it is in %s, and leaves no files behind', async (_place, withToken) => {
    const { site, build, goDown } = await setUp()
    await build(withToken('t1'))
    const { length } = filesOf(site)
    await build(withToken('t2'))
    expect(filesOf(site)).toHaveLength(length)
    goDown()
    for (const token of ['t3', 't4']) {
      const result = await build(withToken(token))
      expect([added(result), messages(result.warnings)]).toEqual([['a.html'], [expect.stringMatching(/another token/)]])
    }
  })

  test('never finds the reply to another request', async () => {
    const { build, goDown } = await setUp()
    const source = { user: 'me:t1@', path: '?author=ada&space_key=a&key=blog&token=t1', headers: { 'X-Site': 'a' } }
    await build(source)
    goDown()
    for (const change of [
      { user: 'you:t1@' },
      { path: '?author=ada&space_key=a&key=news&token=t1' },
      { path: '?author=bob&space_key=a&key=blog&token=t1' },
      { path: '?author=ada&space_key=b&key=blog&token=t1' },
      { path: '?author=ada&space_key=a&key=blog' },
      { headers: { 'X-Site': 'b' } },
      { user: 'me:t2@', outputDirectory: 'other' },
      { user: 'me:t2@', rotatingTokens: [] },
    ]) {
      expect(messages((await build({ ...source, ...change })).errors)).toEqual(NO_REPLY)
    }
    expect(added(await build({ ...source, outputDirectory: 'moved' }))).toEqual(['moved/a.html'])
  })

  const byToken = (request, response) => json([{ slug: request.headers.authorization.slice(7) }])(request, response)

  test('keeps two sources apart by their folders, in any order', async () => {
    const { build, goDown } = await setUp(byToken)
    const source = (outputDirectory, token) => ({ outputDirectory, ...bearer(token) })
    await build([source('x', 'a'), source('y', 'b')])
    goDown()
    expect(added(await build([source('y', 'c'), source('x', 'd')]))).toEqual(['x/a.html', 'y/b.html'])
  })

  test('does not guess between two sources that differ only in their tokens', async () => {
    const { build, goDown } = await setUp(byToken)
    await build([bearer('a'), bearer('b')])
    goDown()
    const { errors } = await build([bearer('c'), bearer('a')])
    expect(errors).toMatchObject([{ message: expect.stringMatching(/sources\.0 .*no earlier reply/) }])
    expect(messages((await build(bearer('c'))).errors)).toEqual(NO_REPLY)
    expect(added(await build([bearer('b'), bearer('a')]))).toEqual(['a.html', 'b.html'])
  })

  test("never brings the dev server's reply into a build", async () => {
    const { build, goDown } = await setUp(byToken)
    await build(bearer('draft'), { preview: true })
    await build(bearer('live'))
    await build(bearer('draft'), { preview: true })
    goDown()
    expect(added(await build(bearer('new'), { preview: true }))).toEqual(['draft.html'])
    expect(added(await build(bearer('new')))).toEqual(['live.html'])
    expect(added(await build(bearer('newer'), { preview: true }))).toEqual(['draft.html'])
  })

  test('is in no file that opens without it, however the API repeats it', async () => {
    const { api, site, build, goDown } = await setUp(({ url, headers }, response) => {
      const repeated = [
        url,
        decodeURIComponent(url),
        headers.authorization,
        headers['x-token'].slice(7),
        'sid=s3cr3t-c',
      ]
      const entry = { slug: 'a', content: `Kept. ${repeated.join(' ')}`, 's3cr3t:p': 'A key.' }
      response.setHeader('etag', '"s3cr3t-c"').end(JSON.stringify([entry]).replace('s3cr3t', '\\u00733cr3t'))
    })
    const source = (token) => ({
      user: `me:${token}%3Ap@`,
      path: `?token=${token}%2fq`,
      headers: { 'X-Token': `Bearer ${token}-h`, Cookie: `a=1; sid=${token}-c` },
    })
    expect((await build(source('s3cr3t'))).outputs['a.html']).toContain('s3cr3t-h')

    const key = sha256(`http://me@${api.host}/?token=\ncookie: \nx-token: \n\nbuild`)
    const name = `${sha256(key).toString('hex', 0, 16)}.json`
    const { iv, data } = JSON.parse(readFileSync(join(site.root, FOLDER, name), 'utf8'))
    const opened = createDecipheriv('aes-256-gcm', key, Buffer.from(iv, 'base64')).update(data, 'base64', 'utf8')
    expect(opened).toContain('Kept.')
    for (const secret of ['3cr3t', btoa('me:s3cr3t:p')]) expect(opened).not.toContain(secret)
    goDown()
    expect((await build(source('another'))).outputs['a.html']).toContain('Kept. /?token=redacted')
  })
})

describe('a saved reply that no source uses', () => {
  test('is removed by a build, with its unfinished writes but no other file', async () => {
    const { site, build, goDown } = await setUp()
    await build({ path: 'old' })
    const [old] = filesOf(site)
    site.write({ [`${FOLDER}/${old}.1234.tmp`]: '', [`${FOLDER}/notes.json`]: '' })
    await build({ path: 'new' })
    expect(filesOf(site).filter((name) => name.startsWith(old))).toEqual([])
    goDown()
    for (const _run of [1, 2]) expect(added(await build({ path: 'new' }))).toEqual(['a.html'])
    await build([])
    expect(filesOf(site)).toEqual(['notes.json'])
  })

  test('outlives a preview and a build that fails', async () => {
    const { site, build, goDown } = await setUp(byPath({ '/': json([{ slug: 'a' }]) }))
    await build({})
    await build([], { preview: true })
    expect((await build({ path: 'typo' })).errors).toHaveLength(1)
    site.write({ '_pages/broken.edge': '{{ missing() }}' })
    expect((await build([])).errors).toHaveLength(1)
    site.remove('_pages/broken.edge')
    goDown()
    expect(added(await build({}))).toEqual(['a.html'])
  })
})

describe('a reply that version 0.1.0 saved', () => {
  async function upgraded(answer) {
    const context = await setUp(answer)
    const { url } = context.api
    const replies = [{ address: url, body: '[{"slug":"old"}]', etag: '"1"', next: `${url}2` }]
    replies.push({ address: `${url}2`, body: '[]' })
    const key = sha256(`${url}\nauthorization: Bearer t1`)
    const iv = Buffer.alloc(12)
    const cipher = createCipheriv('aes-256-gcm', key, iv)
    const state = JSON.stringify({ lastGood: { date: '2025-01-02T03:04:05.000Z', replies } })
    const data = Buffer.concat([cipher.update(state), cipher.final()]).toString('base64')
    const sealed = { version: 1, iv: iv.toString('base64'), tag: cipher.getAuthTag().toString('base64'), data }
    context.site.write({ [`${FOLDER}/${sha256(key).toString('hex', 0, 16)}.json`]: JSON.stringify(sealed) })
    return context
  }

  test('stands in during an outage, also once the token changes', async () => {
    const { build } = await upgraded(status(503))
    for (const token of ['t1', 't1', 't2']) {
      const result = await build(bearer(token))
      expect([added(result), messages(result.warnings)]).toEqual([
        ['old.html'],
        [expect.stringContaining('2025-01-02 03:04 UTC')],
      ])
    }
  })

  test('sends no ETag, since it does not say which address gave it', async () => {
    const { api, build } = await upgraded(json([{ slug: 'new' }]))
    expect(added(await build(bearer('t1')))).toEqual(['new.html'])
    expect(api.requests[0].headers).not.toHaveProperty('if-none-match')
  })
})
