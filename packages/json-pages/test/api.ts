import { once } from 'node:events'
import { createServer } from 'node:http'
import JsonPagesExtension from '@hyde/json-pages'
import { expect, onTestFinished } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'

/** An answer with a JSON body. */
export const json =
  (body, headers = {}) =>
  (_request, response) =>
    response.writeHead(200, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body))

export const status =
  (code, headers = {}) =>
  (_request, response) =>
    response.writeHead(code, headers).end()

export const text = (body) => (_request, response) => response.end(body)

/** Like Express, it answers in full when the request says `Cache-Control: no-cache`. */
export const tagged =
  (etag, body, headers = {}, headersOf304 = {}) =>
  (request, response) => {
    const isFresh = request.headers['if-none-match'] === etag && request.headers['cache-control'] !== 'no-cache'
    return (isFresh ? status(304, headersOf304) : json(body, { etag, ...headers }))(request, response)
  }

/** Gives each answer once, and the last for ever. */
export const inTurn =
  (...answers) =>
  (request, response) =>
    (answers.length > 1 ? answers.shift() : answers[0])(request, response)

export const byPath = (answers) => (request, response) => (answers[request.url] ?? status(404))(request, response)

/** A real HTTP server on loopback. A test may replace its `answer`, and read its `requests`. */
export async function startApi(answer) {
  const server = createServer((request, response) => {
    api.requests.push({ url: request.url, headers: request.headers, at: performance.now() })
    api.answer(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${server.address().port}`
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
  const api = { answer, host, url: `http://${host}/`, requests: [], stop }
  onTestFinished(stop)
  return api
}

/** A site whose `build(source, options)` has that source, or that list of sources. It retries only when told to. */
export function siteWithApi(files = {}) {
  const site = temporarySite({ '_pages/index.md': '# Home', ...files })
  const build = (source, options = {}) => {
    const sources = [source].flat().map((one) => ({ retries: 0, ...one }))
    return site.build({ extensions: [JsonPagesExtension], config: { jsonPages: { sources } }, ...options })
  }
  return { ...site, build }
}

/** A site that has built once from a new API, and so has a saved reply. */
export async function builtFrom(answer) {
  const api = await startApi(answer)
  const site = siteWithApi()
  const build = (source = {}, options = {}) => site.build({ url: api.url, ...source }, options)
  const first = await build()
  expect(first.errors).toEqual([])
  api.requests.length = 0
  return { api, site, build, first }
}

/** The messages of errors or warnings, less the name of their source. */
export const messages = (diagnostics) => diagnostics.map(({ message }) => message.replace(/^jsonPages\S+ \S+: /, ''))

/** The pages that the API added. */
export const added = ({ outputs }) =>
  Object.keys(outputs)
    .filter((path) => path.endsWith('.html') && !['index.html', '404.html'].includes(path))
    .sort()
