import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { buildSite } from '@hyde/core/testing'
import JsonPagesExtension from '@hyde/json-pages'
import { expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { added, byPath, json, siteWithApi, startApi, status, text } from './api.ts'

const SECRET = 's3cr3t'

test('headers and the password of the URL go to their own origin only', async () => {
  const other = await startApi(byPath({ '/moved': json([{ slug: 'b' }], { link: '</3>; rel=next' }), '/3': json([]) }))
  const api = await startApi(
    byPath({
      '/': json([{ slug: 'a' }], { link: '</2>; rel=next' }),
      '/2': status(307, { location: `${other.url}moved` }),
      '/linking': json([], { link: `<${other.url}3>; rel=next` }),
    }),
  )
  const url = `http://me:p%40ss%@${api.host}/`
  const headers = { 'X-Api-Key': SECRET }
  const result = await siteWithApi().build([
    { url, headers },
    { url: `${url}linking`, headers },
  ])
  expect(added(result)).toEqual(['a.html', 'b.html'])
  const sent = ({ requests }) => requests.map(({ headers }) => [headers['x-api-key'], headers.authorization])
  expect(sent(api)).toEqual(Array(3).fill([SECRET, `Basic ${btoa('me:p@ss%')}`]))
  expect(sent(other)).toEqual(Array(3).fill([undefined, undefined]))
})

test('no secret reaches the terminal or a file, even from an API that repeats it', async () => {
  const api = await startApi((request, response) => {
    const headers = request.url.includes('more') ? {} : { link: `<?more&key=${SECRET}>; rel=next`, etag: `"${SECRET}"` }
    json({ self: request.url, items: [{ slug: `n${api.requests.length}` }] }, headers)(request, response)
  })
  const site = temporarySite({
    'hyde.config.js': `const key = process.env.KEY
      export default { jsonPages: { sources: [
        { url: \`http://me:\${key}@${api.host}/\${key}?key=\${key}\`, headers: { 'X-Key': key }, retries: 0, map: (reply) => reply.items },
      ] } }`,
  })
  linkPackages(site, ['json-pages'])
  const runs = []
  const build = async () => runs.push(await hyde(site.root, ['build', '--verbose'], { KEY: SECRET }))
  await build()
  for (const answer of [
    (_request, response) => response.writeHead(401, `Bad key ${SECRET}`).end(SECRET),
    text(`${SECRET} is over its quota`),
    json({ items: [{ slug: 'a', title: [SECRET] }] }),
  ]) {
    api.answer = answer
    await build()
  }
  await api.stop()
  await build()

  expect(runs.map(({ code }) => code)).toEqual([0, 1, 0, 1, 0])
  expect(runs[1].stderr).toMatch(/hyde\.config\.js:2.* jsonPages\.sources\.0 \(127.*status 401/)
  expect(runs[1].stderr).toContain('JsonPagesExtension (@hyde/json-pages)')
  expect(JSON.stringify(runs)).not.toContain(SECRET)
  const files = ['.hyde', '_site']
    .flatMap((folder) => readdirSync(join(site.root, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
  for (const path of files) expect(path + readFileSync(path, 'latin1')).not.toContain(SECRET)
  const { data } = JSON.parse(
    readFileSync(
      files.find((path) => path.includes('json-pages')),
      'utf8',
    ),
  )
  expect(atob(data)).not.toContain(SECRET)
})

test.each([
  ['jsonPages', SECRET],
  ['jsonPages.sources', { sources: SECRET }],
  ['jsonPages.sources.0', { sources: [`https://api.invalid/?${SECRET}`] }],
  ['jsonPages.sources.0.url', { sources: [{ url: `api.invalid/?${SECRET}` }] }],
  ['jsonPages.sources.0.url', { sources: [{}] }],
  ...[
    ['.headers', `Bearer ${SECRET}`],
    ['.headers', [`Authorization: ${SECRET}`]],
    ['.headers', { [`Authorization: ${SECRET}`]: '' }],
    ['.headers', new Headers({ key: SECRET })],
    ['.headers.key', { key: `${SECRET}\nmore` }],
    ['.headers.key', { key: undefined }],
  ].map(([key, headers]) => [`jsonPages.sources.0${key}`, { sources: [{ url: 'file:', headers }] }]),
  ['jsonPages.sources.0.rotatingTokens', { sources: [{ url: 'file:', rotatingTokens: SECRET }] }],
  ['jsonPages', [{ url: SECRET }]],
])('a wrong %s is named without its value', async (key, jsonPages) => {
  const { errors } = await buildSite({}, { extensions: [JsonPagesExtension], config: { jsonPages } })
  expect(errors.map(({ message }) => message)).toContainEqual(expect.stringContaining(`"${key}" is not valid`))
  expect(inspect(errors)).not.toContain(SECRET)
})
