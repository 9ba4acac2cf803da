import { HydeError, parseJson } from '@hyde/core'
import { Outage } from './outage.ts'

const MOST_MEGABYTES = 16

/** Counts as it reads, after decompression, since `Content-Length` may be missing or untrue. */
export async function readBody({ body }: Response): Promise<string> {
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

export function parseBody(body: string): unknown {
  try {
    return parseJson(body)
  } catch (error) {
    // A maintenance page or a cut-off body can come with status 200.
    const { line, column } = HydeError.from(error)
    if (line !== undefined) throw new Outage(`The reply is not JSON (line ${line}, column ${column ?? 1}).`)
    throw new HydeError('The reply nests too deeply.', { hint: 'Ask the API for less, or for a flatter form.' })
  }
}
