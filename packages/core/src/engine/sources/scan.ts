import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs'
import { join } from 'node:path'
import { compareNaturally } from '../collection/natural-order.ts'
import type { Warn } from '../diagnostics/diagnostics.ts'
import { codeOf } from '../diagnostics/hyde-error.ts'
import { fileError, withFileError } from './file-error.ts'
import { isWithin, joinParts } from './paths.ts'
import { isPresent } from './stat.ts'

export interface ScanOptions {
  /** Also list dotfiles and look into dot-folders. */
  dotfiles?: boolean
  /** Set to `false` to leave sub-folders out. */
  recursive?: boolean
}

interface Scan extends ScanOptions {
  /** The directory as messages name it. */
  shownAs: string
  /** A real path never to enter. */
  avoid?: string
  warn: Warn
  /** Called with the real path that each symbolic link leads to. */
  onLink(file: string, target: string): void
}

const LEFTOVER = /~$|^\.#|^#.*#$|^~\$|^\._|^\..*\.sw[a-p]$|^(\.DS_Store|Thumbs\.db|desktop\.ini|\.git)$|___jb_\w+___$/

/** Whether a file is what an editor, a file manager or git left behind. */
export const isLeftover = (name: string): boolean => LEFTOVER.test(name)

/** The files below a directory, as paths from it, in natural order. Symbolic links are followed. */
export function scanDirectory(directory: string, scan: Scan): string[] {
  const found: string[] = []

  function visit(folder: string, realPath: string, trail: readonly string[]): void {
    const list = (): Dirent[] => readdirSync(realPath, { withFileTypes: true })
    for (const entry of withFileError('read', joinParts(scan.shownAs, folder), list)) {
      if (isLeftover(entry.name) || (!scan.dotfiles && entry.name.startsWith('.'))) continue
      const path = folder ? `${folder}/${entry.name}` : entry.name
      if (entry.isFile()) {
        found.push(path)
        continue
      }
      const file = joinParts(scan.shownAs, path)
      const target = follow(join(realPath, entry.name), file, scan)
      if (target && entry.isSymbolicLink()) scan.onLink(file, target.path)
      if (target?.stats.isFile()) found.push(path)
      if (!target?.stats.isDirectory() || scan.recursive === false || target.path === scan.avoid) continue
      if (entry.name === 'node_modules' && !scan.dotfiles) continue
      if (entry.isSymbolicLink() && trail.some((above) => isWithin(target.path, above))) {
        scan.warn('This link leads back to a folder above it, so it was skipped.', { file, hint: 'Remove it.' })
      } else {
        visit(path, target.path, [...trail, target.path])
      }
    }
  }

  let start: string
  try {
    start = realpathSync.native(directory)
  } catch (error) {
    // A directory that cannot be reached must not pass for an empty one, or its pages would leave the output.
    if (codeOf(error) === 'ENOENT' && !isPresent(directory)) return []
    throw fileError('read', scan.shownAs, error)
  }
  visit('', start, [start])
  return found.sort(compareNaturally)
}

function follow(link: string, file: string, scan: Scan): { path: string; stats: Stats } | undefined {
  try {
    const path = realpathSync.native(link)
    return { path, stats: statSync(path) }
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ELOOP') throw fileError('read', file, error)
    scan.warn('This symbolic link leads nowhere, so it was skipped.', { file, hint: 'Repair or remove it.' })
  }
}
