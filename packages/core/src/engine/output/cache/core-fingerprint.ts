import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findPackage } from '../../extensions/manifest.ts'
import { hashOf } from '../../sources/hash.ts'
import { VERSION } from '../../version.ts'

/** Tells one build of the core from another. The bundle's files are named by their contents. */
export function coreFingerprint(): string {
  const bundle = dirname(fileURLToPath(import.meta.url))
  const manifests = ['satteri', 'jiti'].map((name) => {
    const directory = findPackage(name, bundle)
    return directory && readFileSync(join(directory, 'package.json'), 'utf8')
  })
  return hashOf([VERSION, ...readdirSync(bundle).sort(), ...manifests].join('\0'))
}
