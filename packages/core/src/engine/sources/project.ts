import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { HydeConfig } from '../config/types.ts'
import type { Warn } from '../diagnostics/diagnostics.ts'
import type { Needs } from '../kernel/parts.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { hashOf } from './hash.ts'
import { shownPath, trimSlashes } from './paths.ts'
import { readText } from './read-text.ts'
import { type ScanOptions, scanDirectory } from './scan.ts'
import { Scratch } from './scratch.ts'
import { isFile, realPath } from './stat.ts'

export const STATE_DIRECTORY = '.hyde'

type DirectoryField = 'sourceDirectory' | 'outputDirectory'

/** The project's folder. Sources are read through it, so it knows what a site is made from. */
export class Project {
  /** The folders of sources that extensions have named, besides those of page classes and views. */
  readonly sourceDirectories = new Set<string>()
  /** The folders whose files are published as they are, from the project root, each with its folder in the output. */
  readonly fileDirectories: { directory: string; outputDirectory: string }[] = []
  readonly filesRead = new Set<string>()
  /** Where each symbolic link among the sources leads. */
  readonly linkTargets = new Map<string, string>()
  readonly #scratch = new Scratch()
  // The problem is in the user's file, whichever extension reads it. A replay reads again, and so warns if need be.
  readonly #warn: Warn = (text, details) =>
    this.needs.tracer.untraced(() => this.needs.diagnostics.warn(text, { ...details, extension: undefined }))

  constructor(
    readonly root: string,
    private readonly needs: Needs<'config' | 'context' | 'diagnostics' | 'tracer'>,
  ) {}

  /** An absolute path, from a file URL or a path from the root. */
  path(location: URL | string): string {
    const isUrl = typeof location !== 'string' || location.startsWith('file:')
    return resolve(this.root, isUrl ? fileURLToPath(location) : location)
  }

  statePath(...segments: string[]): string {
    return resolve(this.root, STATE_DIRECTORY, ...segments)
  }

  /** A path as messages show it. */
  shown(path: string): string {
    return shownPath(this.root, path)
  }

  readText(path: string): string {
    this.filesRead.add(resolve(this.root, path))
    const { tracer } = this.needs
    try {
      const text = this.readUnrecorded(path)
      if (this.needs.context.current.trace) tracer.note('text', path, hashOfText(text))
      return text
    } catch (error) {
      // The caller may take the fault for an answer.
      tracer.note('text', path, hashOfText(undefined))
      throw error
    }
  }

  /** For a caller that follows the file's changes itself. */
  readUnrecorded(path: string): string {
    return readText(resolve(this.root, path), this.shown(path), this.#scratch, this.#warn)
  }

  /** The preview also watches for a file that is missing. */
  readIfPresent(path: string): string | undefined {
    this.filesRead.add(resolve(this.root, path))
    if (isFile(resolve(this.root, path))) return this.readText(path)
    this.needs.tracer.note('text', path, hashOfText(undefined))
    return undefined
  }

  listFiles(directory: string, options: ScanOptions = {}): string[] {
    const names = scanDirectory(this.path(directory), {
      ...options,
      shownAs: this.shown(directory),
      avoid: realPath(this.path(this.needs.config.outputDirectory)),
      onLink: (file, target) => this.linkTargets.set(file, target),
      warn: this.#warn,
    })
    this.needs.tracer.note('listing', JSON.stringify([directory, options]), hashOfListing(names))
    return names
  }

  /** A directory below `sourceRoot`, as a path from the project root. The root itself is the empty path. */
  belowSourceRoot(directory: string): string {
    return this.shown(resolve(this.root, this.needs.config.sourceRoot, directory)).replace(/^\.$/, '')
  }

  /** The source directories of these page classes and those that extensions have named, as absolute paths. */
  sourceDirectoriesWith(pageClasses: Iterable<PageClass>): string[] {
    const ofPages = [...pageClasses].flatMap((pageClass) => this.sourceDirectoryOf(pageClass) ?? [])
    return [...ofPages.map((directory) => resolve(this.root, directory)), ...this.sourceDirectories]
  }

  sourceDirectoryOf(pageClass: PageClass): string | undefined {
    const directory = configured(this.needs.config.sourceDirectories, pageClass, 'sourceDirectory')
    return directory === '' ? undefined : this.belowSourceRoot(directory)
  }
}

export const hashOfText = (text: string | undefined): string => (text === undefined ? '' : hashOf(text))
export const hashOfListing = (names: readonly string[]): string => hashOf(names.join('\0'))

export function outputDirectoryOf(config: HydeConfig | undefined, pageClass: PageClass): string {
  return trimSlashes(configured(config?.outputDirectories ?? {}, pageClass, 'outputDirectory'))
}

/** The folder in the output that assets go in. `_media` is published as `media`. */
export const assetDirectoryOf = ({ mediaDirectory }: HydeConfig): string =>
  (trimSlashes(mediaDirectory).split(/[/\\]/).at(-1) ?? '').replace(/^_+/, '')

/** A subclass follows the config of its parent, unless it names a directory of its own. */
function configured(byClassName: Record<string, string>, pageClass: PageClass, field: DirectoryField): string {
  for (let current = pageClass; ; current = Object.getPrototypeOf(current)) {
    if (Object.hasOwn(byClassName, current.name)) return byClassName[current.name] ?? ''
    if (Object.hasOwn(current, field)) return current[field]
  }
}
