import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { HydeError } from '@hyde/core'
import type sharp from 'sharp'

/** A build that finds every image in the cache never loads the library. */
export async function loadSharp(): Promise<typeof sharp> {
  try {
    return (await import('sharp')).default
  } catch (cause) {
    throw new HydeError('The image library sharp cannot be loaded on this system.', {
      cause,
      hint: 'Install again on this machine, without leaving out optional dependencies. Run with --verbose to see the cause.',
    })
  }
}

/** Another version may encode other bytes, so it is part of every cache key. */
export function sharpVersion(): string {
  const entry = createRequire(import.meta.url).resolve('sharp')
  return JSON.parse(readFileSync(join(dirname(entry), '../package.json'), 'utf8')).version
}
