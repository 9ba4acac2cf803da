import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { compareNaturally } from '../collection/natural-order.ts'
import { codeOf, type Diagnostic } from '../diagnostics/hyde-error.ts'
import { fileError } from './file-error.ts'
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
  warn(warning: Diagnostic): void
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
    for (const entry of listEntries(realPath, joinParts(scan.shownAs, folder))) {
      if (isLeftover(entry.name) || (!scan.dotfiles && entry.name.startsWith('.'))) continue
      const path = folder ? `${folder}/${entry.name}` : entry.name
      if (entry.isFile()) {
        found.push(path)
        continue
      }
      const file = joinParts(scan.shownAs, path)
      const target = follow(join(realPath, entry.name), file, scan)
      if (target && entry.isSymbolicLink()) scan.onLink(file, target.path)
      if (target?.isFile) found.push(path)
      if (!target?.isDirectory || scan.recursive === false || target.path === scan.avoid) continue
      if (entry.name === 'node_modules' && !scan.dotfiles) continue
      if (entry.isSymbolicLink() && trail.some((above) => isWithin(target.path, above))) {
        scan.warn({
          message: 'This link leads back to a folder above it, so it was skipped.',
          file,
          hint: 'Remove it.',
        })
      } else {
        visit(path, target.path, [...trail, target.path])
      }
    }
  }

  let start: string
  try {
    start = realpathSync.native(directory)
  } catch (error) {
    if (codeOf(error) === 'ENOENT' && !isPresent(directory)) return []
    throw fileError('read', scan.shownAs, error)
  }
  visit('', start, [start])
  return found.sort(compareNaturally)
}

function listEntries(directory: string, shownAs: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true })
  } catch (error) {
    throw fileError('read', shownAs, error)
  }
}

function follow(
  link: string,
  file: string,
  scan: Scan,
): { path: string; isFile: boolean; isDirectory: boolean } | undefined {
  try {
    const path = realpathSync.native(link)
    const stats = statSync(path)
    return { path, isFile: stats.isFile(), isDirectory: stats.isDirectory() }
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ELOOP') throw fileError('read', file, error)
    scan.warn({ message: 'This symbolic link leads nowhere, so it was skipped.', file, hint: 'Repair or remove it.' })
  }
}
