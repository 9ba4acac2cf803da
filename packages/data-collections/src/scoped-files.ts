import { posix } from 'node:path'
import { compareNaturally, HydeError, type HydeKernel, type Scope } from '@hyde/core'

/** `key` is the path below the base directory, less any mark of a scope. `path` is from the project root. */
export type ScopedFile = { key: string; path: string; scope: Scope }

/** The files below the base directory as the current scope sees them: a translation takes the place of its original. */
export function filesInScope(kernel: HydeKernel, directory: string): ScopedFile[] {
  const { current } = kernel.scopes
  const files = kernel.listFiles(directory).map((found) => place(kernel, directory, found))
  if (files.every(({ scope, key, path }) => scope.isDefault && path.normalize('NFC').endsWith(key))) return files

  const byKey = new Map<string, ScopedFile>()
  for (const scope of new Set([kernel.scopes.default, current.site, current])) {
    for (const file of files.filter((candidate) => candidate.scope === scope)) {
      const rival = byKey.get(file.key)
      if (rival?.scope === scope) {
        const details = { file: file.path, hint: 'Keep one of the two files, and remove or rename the other.' }
        throw new HydeError(`Both ${rival.path} and ${file.path} are the same entry, "${file.key}".`, details)
      }
      byKey.set(file.key, file)
    }
  }
  return [...byKey.values()].sort((a, b) => compareNaturally(a.key, b.key))
}

/** A translation of `team/ada.yaml` is `team/ada.fr.yaml` or `team/fr/ada.yaml`. */
function place({ scopes }: HydeKernel, directory: string, found: string): ScopedFile {
  const path = posix.join(directory, found)
  const { dir, name, ext } = posix.parse(found.normalize('NFC'))
  const folders = dir === '' ? [] : dir.split('/')
  // A folder at the top is a collection, whatever its name.
  const inner = folders.splice(Math.max(1, folders.length - 1))
  const { identifier, scope } = scopes.read({ path, identifier: posix.join(...inner, name) })
  return { key: posix.join(...folders, identifier + ext), path, scope }
}
