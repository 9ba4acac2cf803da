import { lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Refusal } from './refusal.ts'
import type { SiteFiles } from './site-files.ts'

/** A new repository often has these, and the site works without ours. */
const DISPENSABLE = ['README.md', '.gitignore']

/** Writes the site if nothing is in its way, and returns the paths at which the user's own file stayed. */
export function writeSite(directory: string, files: SiteFiles, mustBeFree: string[] = []): string[] {
  try {
    const paths = Object.keys(files)
    const kept = DISPENSABLE.filter((path) => obstacleTo(join(directory, path)) === join(directory, path))
    const wanted = paths.filter((path) => !kept.includes(path))
    const obstacles = new Set([...wanted, ...mustBeFree].flatMap((path) => obstacleTo(join(directory, path)) ?? []))
    if (obstacles.size > 0) {
      const list = [...obstacles].sort().join('\n  ')
      throw new Refusal(`Nothing was written, as these already exist:\n  ${list}`, 'Name a new folder, or move them.')
    }
    for (const path of wanted) {
      mkdirSync(dirname(join(directory, path)), { recursive: true })
      writeFileSync(join(directory, path), files[path] ?? '', { flag: 'wx' })
    }
    return kept
  } catch (error) {
    if (error instanceof Refusal) throw error
    const message = `The site could not be written to ${directory}: ${(error as Error).message}`
    throw new Refusal(message, 'Name a folder that you can write to, on a disk with room.')
  }
}

/** Turns the files that were written into another set. Those that are the same in both are not touched. */
export function changeSite(directory: string, before: SiteFiles, after: SiteFiles): void {
  writeSite(directory, Object.fromEntries(Object.entries(after).filter(([path]) => !(path in before))))
  for (const [path, old] of Object.entries(before)) {
    const contents = after[path]
    if (contents === undefined) rmSync(join(directory, path), { force: true })
    else if (typeof contents === 'string' && contents !== old) writeFileSync(join(directory, path), contents)
  }
}

/** Anything at the path, a dangling link too, or something other than a folder above it. */
function obstacleTo(path: string, mayBeFolder = false): string | undefined {
  const above = dirname(path) === path ? undefined : obstacleTo(dirname(path), true)
  if (above) return above
  if (!lstatSync(path, { throwIfNoEntry: false })) return undefined
  return mayBeFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : path
}
