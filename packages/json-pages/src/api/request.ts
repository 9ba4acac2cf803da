import { HydeError } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import { follow, headersFor, nextAddress } from './addresses.ts'
import { Outage } from './outage.ts'
import { readRetryAfter } from './retry.ts'

const MOST_REDIRECTS = 5
const MOST_MEGABYTES = 16

/** The answer to one request. */
export interface Reply {
  address: string
  body: string
  etag?: string
  /** The address of the reply that continues this one. */
  next?: string
}

/** Asks once. Given an earlier reply from that address, it asks only whether that has changed. */
export async function request(address: string, source: SourceConfig, earlier?: Reply): Promise<Reply> {
  const stop = new AbortController()
  const timer = setTimeout(() => stop.abort(), source.timeout)
  try {
    const response = await get(address, source, earlier?.etag, stop.signal)
    const link = response.headers.get('link')
    const next = nextAddress(response)
    // A 304 need not repeat the headers that are as they were.
    if (response.status === 304 && earlier) return link === null ? earlier : { ...earlier, next }
    if (!response.ok) throw failureOf(response)
    return { address, body: await readBody(response), etag: response.headers.get('etag') ?? undefined, next }
  } catch (error) {
    if (error instanceof HydeError || error instanceof Outage) throw error
    if (stop.signal.aborted) throw new Outage(`The API did not answer within ${source.timeout} ms.`)
    // Only the code is kept, because the errors of `fetch` can quote the address.
    const code = (error as { cause?: { code?: string } }).cause?.code
    throw new Outage(`The connection to the API failed${code ? ` (${code})` : ''}.`, 0)
  } finally {
    clearTimeout(timer)
    // Frees the connection of every body that was left unread.
    stop.abort()
  }
}

/** Follows redirects by hand: `fetch` would carry a header such as `X-Api-Key` to another origin. */
async function get(start: string, source: SourceConfig, etag: string | undefined, signal: AbortSignal) {
  let address = start
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const headers = headersFor(address, source)
    if (etag) headers.set('if-none-match', etag)
    // The default mode adds `Cache-Control: no-cache` beside an ETag, and many servers then never answer 304.
    const options = { headers, signal, redirect: 'manual', cache: 'no-cache' } as const
    const response = await fetch(address, options)
    const location = response.headers.get('location')
    if (location === null || ![301, 302, 303, 307, 308].includes(response.status)) return response
    address = follow(location, address)
  }
  throw new HydeError(`The API redirects more than ${MOST_REDIRECTS} times.`, { hint: 'Give the final address.' })
}

function failureOf({ status, headers }: Response): Error {
  const message = `The API answered with status ${status}.`
  // Some APIs give their rate limit the status 403.
  const mayPass = status >= 500 || status === 429 || status === 408 || (status === 403 && headers.has('retry-after'))
  if (mayPass) return new Outage(message, readRetryAfter(headers))
  const hint =
    status === 401 || status === 403
      ? 'Check the token in "headers". They are sent only to the origin of "url", not to one that it redirects to.'
      : 'Check the "url" of this source.'
  return new HydeError(message, { hint })
}

/** Counts as it reads, after decompression, since `Content-Length` may be missing or untrue. */
async function readBody({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of body ?? []) {
    size += chunk.length
    if (size > MOST_MEGABYTES * 2 ** 20) {
      throw new HydeError(`A reply is larger than ${MOST_MEGABYTES} MB.`, {
        hint: 'Ask for fewer entries at a time. Hyde follows Link: rel="next" to the rest.',
      })
    }
    chunks.push(chunk)
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks))
  } catch {
    throw new Outage('The reply is not UTF-8, as JSON must be.')
  }
}
