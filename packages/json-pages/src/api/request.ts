import { HydeError } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import { follow, headersFor, nextAddress } from './addresses.ts'
import { parseBody, readBody } from './body.ts'
import { failureOf } from './failure.ts'
import { Outage } from './outage.ts'

const MOST_REDIRECTS = 5

/** The answer to one request. */
export interface Reply {
  /** A 204 has none, and stands for an empty list. */
  body?: string
  /** An ETag means something only at the address that gave it, which is the last one after redirects. */
  validator?: { address: string; etag: string }
  /** The address of the reply that continues this one. */
  next?: string
}

/** Earlier replies, by the address of their validator. */
export type KnownReplies = ReadonlyMap<string, Reply>

/**
 * Asks once, with the ETag of a known reply if there is one. An ETag covers the body but not the links, so a 304 that
 * names no next page leaves open how the list goes on. The result is then `undefined`.
 */
export async function request(address: string, source: SourceConfig, known: KnownReplies): Promise<Reply | undefined> {
  const stop = new AbortController()
  const timer = setTimeout(() => stop.abort(), source.timeout)
  try {
    const response = await get(address, source, known, stop.signal)
    const earlier = known.get(response.url)
    if (response.status === 304 && earlier) {
      const next = nextAddress(response)
      return next === undefined ? undefined : { ...earlier, next }
    }
    if (!response.ok) throw await failureOf(response)
    const body = response.status === 204 ? undefined : await readBody(response)
    const etag = response.headers.get('etag')
    return { body, validator: etag ? { address: response.url, etag } : undefined, next: readNext(response, body) }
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
async function get(start: string, source: SourceConfig, known: KnownReplies, signal: AbortSignal): Promise<Response> {
  let address = start
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const headers = headersFor(address, source)
    const etag = known.get(address)?.validator?.etag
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

function readNext(response: Response, body: string | undefined): string | undefined {
  try {
    return nextAddress(response)
  } catch (error) {
    // A maintenance page is an outage, whatever links it has.
    if (body !== undefined) parseBody(body)
    throw error
  }
}
