import { HydeError } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import { withoutCredentials } from './addresses.ts'
import { type Reply, request } from './request.ts'
import { withRetries } from './retry.ts'

const MOST_MEGABYTES = 128

/** Every reply of a source, from its `url` to the last `rel="next"`. It gives all of them or throws. */
export async function fetchReplies(source: SourceConfig, earlier: readonly Reply[] = []): Promise<Reply[]> {
  const known = new Map<string, Reply>()
  // Only a full reply can show that the list ends, so the ETag of the last one would just cost a request.
  for (const reply of earlier) if (reply.validator && reply.next) known.set(reply.validator.address, reply)
  const replies = new Map<string, Reply>()
  let address = withoutCredentials(source.url)
  let size = 0
  while (true) {
    const reply = await withRetries(source.retries, () => request(address, source, known))
    if (!reply) {
      // The other 304s of this API would say no more, so this reply and the rest are read in full.
      known.clear()
      continue
    }
    replies.set(address, reply)
    size += Buffer.byteLength(reply.body ?? '')
    if (size > MOST_MEGABYTES * 2 ** 20) {
      throw new HydeError(`The replies are larger than ${MOST_MEGABYTES} MB together.`, {
        hint: 'Ask for fewer fields, or split the source in several.',
      })
    }
    if (reply.next === undefined) return [...replies.values()]
    if (replies.has(reply.next)) {
      throw new HydeError('The rel="next" links of the API go round in a circle.', {
        hint: 'Its last reply should have no such link.',
      })
    }
    if (replies.size === source.maxPages) {
      throw new HydeError(`The API has more replies than "maxPages" allows (${source.maxPages}).`, {
        hint: 'Raise "maxPages" for this source, or ask for more entries at a time.',
      })
    }
    address = reply.next
  }
}
