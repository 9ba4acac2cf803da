import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { collectManifests } from '../../extensions/code-graph.ts'
import { hashOf } from '../../sources/hash.ts'

/** Changes with every build of the core, whose files are named by their contents, and with every library below it. */
export function coreFingerprint(): string {
  const bundle = dirname(fileURLToPath(import.meta.url))
  const manifests = new Map<string, string>()
  collectManifests(dirname(bundle), manifests)
  return hashOf([...readdirSync(bundle).sort(), ...manifests.values()].join('\0'))
}
