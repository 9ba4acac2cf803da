import { HydeError } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import { follow, headersFor, nextAddress } from './addresses.ts'
import { parseBody, readBody } from './body.ts'
import { failureOf } from './failure.ts'
import { Outage } from './outage.ts'

const MOST_REDIRECTS = 5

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
    // A 304 need not repeat the headers that are as they were.
    if (response.status === 304 && earlier) {
      return response.headers.has('link') ? { ...earlier, next: nextAddress(response) } : earlier
    }
    if (!response.ok) throw await failureOf(response)
    const body = await readBody(response)
    return { address, body, etag: response.headers.get('etag') ?? undefined, next: readNext(response, body) }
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

function readNext(response: Response, body: string): string | undefined {
  try {
    return nextAddress(response)
  } catch (error) {
    // A maintenance page is an outage, whatever links it has.
    parseBody(body)
    throw error
  }
}
