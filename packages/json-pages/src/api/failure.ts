import { HydeError } from '@hyde/core'
import { readBody } from './body.ts'
import { Outage } from './outage.ts'
import { readRateLimit, readRetryAfter } from './rate-limit.ts'

/** Tells a status that may pass by itself from one that someone has to fix. */
export async function failureOf(response: Response): Promise<Outage | HydeError> {
  const { status, headers } = response
  if (status === 403 || status === 429) {
    const wait = readRateLimit(headers)
    if (wait !== undefined || (await namesSecondaryLimit(response))) {
      return new Outage(`The rate limit of the API is reached (status ${status}).`, wait)
    }
  }
  const message = `The API answered with status ${status}.`
  if (status >= 500 || status === 429 || status === 408) return new Outage(message, readRetryAfter(headers))
  const hint =
    status === 401 || status === 403
      ? 'Check the token in "headers". They are sent only to the origin of "url", not to one that it redirects to.'
      : 'Check the "url" of this source.'
  return new HydeError(message, { hint })
}

/** GitHub may name this limit only in the body. It then wants a minute of rest, which is too long to retry. */
async function namesSecondaryLimit(response: Response): Promise<boolean> {
  return /secondary rate limit/i.test(await readBody(response).catch(() => ''))
}
