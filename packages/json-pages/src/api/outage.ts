/**
 * A failure that may pass by itself, so the last good reply may stand in. A fault that someone has to fix, such as
 * a refused token, is a `HydeError` instead. The message of either never quotes a URL, a header or a body.
 */
export class Outage extends Error {
  /** Milliseconds that the API asked us to wait. Infinite where another try is not worth it. */
  readonly retryAfter: number

  constructor(message: string, retryAfter = Number.POSITIVE_INFINITY) {
    super(message)
    this.retryAfter = retryAfter
  }
}
