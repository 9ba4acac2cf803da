import { parse } from 'node:path'
import { slugify } from '@hyde/core'
import { hashOf } from '../cache/inputs.ts'
import type { Job } from '../job.ts'

/** Publishes a file under a name with its hash, and gives the link to it from a bundle. Nothing, if it is missing. */
export async function publishCopy({ inputs, bundles }: Job, file: string): Promise<string | undefined> {
  const bytes = await inputs.ask('bytes', file)
  if (!bytes) return undefined
  const { name, ext } = parse(file)
  const link = `assets/${slugify(name) || 'file'}-${hashOf(bytes).slice(0, 10)}${ext.toLowerCase()}`.normalize('NFC')
  bundles.copies[link] = file
  return link
}
