import { createReadStream, statSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream'
import { lookup } from 'mrmime'
import { asText } from '../engine/sources/scratch.ts'
import { errorPage } from './error-page.ts'
import type { Preview } from './preview.ts'
import { EVENTS_PATH, SCRIPT_FILE, SCRIPT_PATH, streamVersions, withReloadScript } from './reload.ts'

type Contents = { name: string } & ({ body: string | Uint8Array } | { file: string })

/** Answers one request as a static host would. */
export async function respond(preview: Preview, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const reply = (status: number, contents: Contents): void => send(request, response, status, contents)
  const url = request.url?.startsWith('/') ? URL.parse(`http://host${request.url}`) : null
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { allow: 'GET, HEAD' }).end()
  if (!url) return void response.writeHead(400).end()
  if (url.pathname === EVENTS_PATH) return streamVersions(preview, response)
  if (url.pathname === SCRIPT_PATH) return reply(200, { name: SCRIPT_PATH, file: SCRIPT_FILE })

  await preview.state()
  const { version } = preview
  const answer = await preview.answer(url.pathname)
  if ('location' in answer) return void response.writeHead(302, { location: answer.location + url.search }).end()
  const contents = 'name' in answer ? answer : { name: 'error.html', body: errorPage(answer.errors ?? []) }
  if (!('body' in contents && contents.name.endsWith('.html'))) return reply(answer.status, contents)
  reply(answer.status, { name: contents.name, body: withReloadScript(asText(contents.body), version) })
}

function send(request: IncomingMessage, response: ServerResponse, status: number, contents: Contents): void {
  const bytes = 'body' in contents ? Buffer.from(contents.body) : undefined
  const size = 'file' in contents ? statSync(contents.file).size : (bytes?.length ?? 0)
  const range = status === 200 ? rangeOf(request.headers.range, size) : undefined
  if (range && range.start > range.end)
    return void response.writeHead(416, { 'content-range': `bytes */${size}` }).end()
  response.writeHead(range ? 206 : status, {
    'content-type': typeOf(contents.name),
    'content-length': range ? range.end - range.start + 1 : size,
    'accept-ranges': 'bytes',
    'cache-control': 'no-store',
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${size}` }),
  })
  if ('file' in contents && request.method === 'GET')
    pipeline(createReadStream(contents.file, range), response, () => {})
  else response.end(range ? bytes?.subarray(range.start, range.end + 1) : bytes)
}

/** One range, as players ask for. Anything else may be answered with the whole file. */
function rangeOf(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? []
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined
  return { start: Number(first), end: Math.min(last ? Number(last) : size, size - 1) }
}

function typeOf(name: string): string {
  const type = lookup(name) ?? (name.endsWith('.ico') ? 'image/x-icon' : 'application/octet-stream')
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type
}
