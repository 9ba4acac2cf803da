import { parseDictionary, parseList } from 'structured-headers'

/** No wait is this long, so a larger `reset` is a time since 1970. */
const SMALLEST_TIMESTAMP = 1e9

/** One limit of an API. `reset` tells when it ends. A number that the API does not give is `NaN`. */
interface Quota {
  remaining: number
  reset: number
}

/** `Retry-After` in milliseconds, or 0. */
export function readRetryAfter(headers: Headers): number {
  const value = headers.get('retry-after') ?? ''
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  return Math.max(Date.parse(value) - serverTime(headers), 0) || 0
}

/** Milliseconds until the rate limit ends, infinite if the API does not say, or `undefined` if none is reached. */
export function readRateLimit(headers: Headers): number | undefined {
  const resets = [...separateQuotas(headers), ...combinedQuotas(headers.get('ratelimit') ?? '')]
    .filter(({ remaining }) => remaining === 0)
    .map(({ reset }) => reset)
  const waits = resets.filter(Number.isFinite).map((reset) => waitUntil(reset, headers))
  if (headers.has('retry-after')) waits.push(readRetryAfter(headers))
  if (waits.length > 0) return Math.max(0, ...waits)
  return resets.length > 0 ? Number.POSITIVE_INFINITY : undefined
}

function separateQuotas(headers: Headers): Quota[] {
  const read = (name: string): number => Number.parseFloat(headers.get(name) ?? '')
  return ['x-ratelimit', 'x-rate-limit', 'ratelimit'].map((prefix) => ({
    remaining: read(`${prefix}-remaining`),
    reset: read(`${prefix}-reset`),
  }))
}

/** The `RateLimit` header has two forms in use: `remaining=0, reset=30` and `"name";r=0;t=30`. */
function combinedQuotas(header: string): Quota[] {
  try {
    if (/^\w+=/.test(header)) {
      const fields = parseDictionary(header)
      return [{ remaining: Number(fields.get('remaining')?.[0]), reset: Number(fields.get('reset')?.[0]) }]
    }
    return parseList(header).map(([, fields]) => ({
      remaining: Number(fields.get('r')),
      reset: Number(fields.get('t')),
    }))
  } catch {
    return []
  }
}

/** APIs give `reset` as seconds to wait, or as a time in seconds or in milliseconds. */
function waitUntil(reset: number, headers: Headers): number {
  if (reset < SMALLEST_TIMESTAMP) return reset * 1000
  return (reset < SMALLEST_TIMESTAMP * 1000 ? reset * 1000 : reset) - serverTime(headers)
}

/** A time counts from the server's clock, which may differ from ours. */
const serverTime = (headers: Headers): number => Date.parse(headers.get('date') ?? '') || Date.now()
