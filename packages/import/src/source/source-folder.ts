import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, posix, relative, sep } from 'node:path'
import { compareNaturally, HydeError } from '@hyde/core'
import type { Findings } from '../findings.ts'

/** What all views of one source share. */
export interface SourceAccess {
  /** The real path of the folder that the user gave. Nothing outside it is read. */
  limit: string
  shownAs: string
  /** The real path of the new project, which may lie inside. */
  project: string
  readText(absolutePath: string): string
  findings: Findings
}

interface Entry {
  kind: 'file' | 'folder'
  real: string
}

const NEVER_LISTED = /^(\.git|\.hg|\.svn|node_modules|\.DS_Store|Thumbs\.db)$/

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/**
 * The old site's files, to read and never to change. Paths start at the site's own folder and have forward slashes.
 * Whatever lies outside the folder that the user gave does not exist here, also behind a symbolic link.
 */
export class SourceFolder {
  readonly #access: SourceAccess
  /** From the folder that the user gave. */
  readonly prefix: string
  readonly #folders: Map<string, Map<string, Entry>>

  constructor(access: SourceAccess, prefix = '', folders: Map<string, Map<string, Entry>> = new Map()) {
    this.#access = access
    this.prefix = prefix
    this.#folders = folders
  }

  get shownAs(): string {
    return join(this.#access.shownAs, this.prefix)
  }

  /** The same source, with paths that start at one of its folders. */
  at(folder: string): SourceFolder {
    return new SourceFolder(this.#access, this.fromLimit(folder), this.#folders)
  }

  /** A path as it is from the folder that the user gave. */
  fromLimit(path: string): string {
    return posix.join(this.prefix, `./${path}`).replace(/^\.\/?$|\/$/, '')
  }

  /** The one spelling that `list` gives a path. */
  normalize(path: string): string {
    const whole = this.fromLimit(path)
    return this.isOutside(path) ? posix.normalize(path) : posix.relative(`/${this.prefix}`, `/${whole}`)
  }

  isOutside(path: string): boolean {
    return /^\.\.(\/|$)/.test(this.fromLimit(path))
  }

  readonly has = (path: string): boolean => this.#entry(path) !== undefined
  readonly isFile = (path: string): boolean => this.#entry(path)?.kind === 'file'
  readonly isFolder = (path: string): boolean => this.#entry(path)?.kind === 'folder'

  firstFile(paths: readonly string[]): string | undefined {
    return paths.find(this.isFile)
  }

  /** In any encoding that Hyde reads, with `\n` for line ends. A private file is empty, whoever asks for it. */
  text(path: string): string {
    return this.#isWithheld(path) ? '' : this.#access.readText(this.realPath(path))
  }

  textOrEmpty(path: string): string {
    return this.isFile(path) ? this.text(path) : ''
  }

  bytes(path: string): Buffer {
    return this.#isWithheld(path) ? Buffer.alloc(0) : readFileSync(this.realPath(path))
  }

  /** The text of `.env`, for a generator that keeps its name and URL there. Take nothing else from it. */
  dotEnv(): string {
    return this.isFile('.env') ? this.#access.readText(this.realPath('.env')) : ''
  }

  realPath(path: string): string {
    const entry = this.#entry(path)
    if (entry?.kind === 'file') return entry.real
    const reason = this.isOutside(path) ? 'lies outside the folder that is imported' : 'does not exist'
    throw new HydeError(`${path} ${reason}.`, { hint: 'Give the folder that holds all of the site.' })
  }

  /** The folders directly in a folder, less those whose name starts with a dot. */
  folders(folder = ''): string[] {
    const entries = [...this.#entriesIn(this.fromLimit(folder))]
    const names = entries.filter(([name, { kind }]) => kind === 'folder' && !name.startsWith('.'))
    return names.map(([name]) => this.normalize(`${folder}/${name}`))
  }

  /** All files below a folder, dotfiles too, in natural order. `skip` is asked of each file and folder. */
  list(folder = '', skip: (path: string, isFolder: boolean) => boolean = () => false): string[] {
    const files: string[] = []
    const visit = (path: string, trail: string[]): void => {
      for (const [name, { kind, real }] of this.#entriesIn(this.fromLimit(path))) {
        const child = path.startsWith('..') ? this.normalize(`${path}/${name}`) : path ? `${path}/${name}` : name
        if (skip(child, kind === 'folder')) continue
        if (kind === 'file') files.push(child)
        // A link to a folder above it would never end.
        else if (!trail.some((above) => isWithin(real, above))) visit(child, [...trail, real])
      }
    }
    const start = this.#entry(folder)
    if (start?.kind === 'folder') visit(this.normalize(folder), [start.real])
    return files
  }

  #isWithheld(path: string): boolean {
    if (!isPrivate(this.fromLimit(path))) return false
    this.#access.findings.add('note', 'This file may hold secrets, so it is not copied.', {
      file: this.normalize(path),
    })
    return true
  }

  #entry(path: string): Entry | undefined {
    return this.isOutside(path) ? undefined : this.#entryAt(this.fromLimit(path))
  }

  #entryAt(whole: string): Entry | undefined {
    if (whole === '') return { kind: 'folder', real: this.#access.limit }
    const at = whole.lastIndexOf('/')
    const [entries, name] = [this.#entriesIn(whole.slice(0, Math.max(at, 0))), whole.slice(at + 1)]
    // A name that was saved on macOS may have its accents apart.
    return entries.get(name) ?? entries.get(name.normalize('NFD')) ?? entries.get(name.normalize('NFC'))
  }

  #entriesIn(whole: string): Map<string, Entry> {
    let entries = this.#folders.get(whole)
    if (entries) return entries
    entries = new Map()
    const folder = /^\.\.(\/|$)/.test(whole) ? undefined : this.#entryAt(whole)
    const found = folder?.kind === 'folder' ? readdirSync(folder.real, { withFileTypes: true }) : []
    for (const dirent of found.sort((a, b) => compareNaturally(a.name, b.name))) {
      const entry = this.#follow(dirent, join(folder?.real ?? '', dirent.name), posix.join(whole, dirent.name))
      if (entry && entry.real !== this.#access.project) entries.set(dirent.name, entry)
    }
    this.#folders.set(whole, entries)
    return entries
  }

  #follow(dirent: Dirent, path: string, whole: string): Entry | undefined {
    if (NEVER_LISTED.test(dirent.name)) return undefined
    if (dirent.isFile() || dirent.isDirectory()) return { kind: dirent.isFile() ? 'file' : 'folder', real: path }
    const real = realPathOf(path)
    // A link may give a secret a harmless name.
    const isAllowed =
      real !== undefined && isWithin(this.#access.limit, real) && !isPrivate(relative(this.#access.limit, real))
    const stats = isAllowed ? statSync(real) : undefined
    if (real && (stats?.isFile() || stats?.isDirectory())) return { kind: stats.isFile() ? 'file' : 'folder', real }
    this.#access.findings.add(
      'content',
      'This link leads nowhere, to a private file or out of the folder, so it was not followed.',
      {
        file: `/${whole}`,
        hint: 'If the site needs what it leads to, copy that into the project.',
      },
    )
    return undefined
  }
}

/** What holds secrets, and so never comes over. */
export const isPrivate = (path: string): boolean =>
  /(^|[\\/])(\.env(\.(?!(example|sample|template)$)[^\\/]*|rc)?|\.npmrc|\.git|\.ssh)([\\/]|$)/.test(path)

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync(path)
  } catch {
    return undefined
  }
}
