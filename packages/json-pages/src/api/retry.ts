import { setTimeout as sleep } from 'node:timers/promises'
import { Outage } from './outage.ts'

const FIRST_WAIT = 250
const LONGEST_WAIT = 30_000

/** Tries again after an outage, waiting twice as long each time, and never less than the API asked for. */
export async function withRetries<T>(retries: number, task: () => Promise<T>): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await task()
    } catch (error) {
      if (!(error instanceof Outage) || failures === retries || error.retryAfter > LONGEST_WAIT) throw error
      await sleep(Math.max(error.retryAfter, Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT)))
    }
  }
}
