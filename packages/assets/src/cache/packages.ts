import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { foldersFrom, isFile } from '../paths.ts'
import { hashOf } from './inputs.ts'

/** Where this package's code lies. The bundle is flat in dist/. */
export const OWN_FOLDER: string = dirname(fileURLToPath(import.meta.url))

export function findPackage(name: string, from: string): string | undefined {
  const manifest = foldersFrom(from)
    .map((folder) => join(folder, 'node_modules', name, 'package.json'))
    .find(isFile)
  return manifest && realpathSync(dirname(manifest))
}

export function manifestsBelow(folder: string): string[] {
  const folders = new Set([folder])
  const manifests: string[] = []
  for (const current of folders) {
    const text = readFileSync(join(current, 'package.json'), 'utf8')
    const { dependencies, peerDependencies } = JSON.parse(text.trim())
    // Each cache entry depends on the core already.
    const names = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => name !== '@hyde/core')
    for (const name of names) folders.add(findPackage(name, current) ?? folder)
    manifests.push(text)
  }
  return manifests
}

/** Changes with this package's code, whose files but the entry are named by their contents, and with each of its tools. */
export const ownVersion = (): string =>
  hashOf([
    readdirSync(OWN_FOLDER).sort(),
    readFileSync(join(OWN_FOLDER, 'index.js'), 'utf8'),
    manifestsBelow(dirname(OWN_FOLDER)),
  ])
