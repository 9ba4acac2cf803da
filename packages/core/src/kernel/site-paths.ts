import { resolve } from 'node:path'
import type { HydeConfig } from '../config/types.ts'
import { shownPath, trimSlashes } from '../files/paths.ts'
import type { PageClass } from '../pages/hyde-page.ts'

export const STATE_DIRECTORY = '.hyde'
export const VIEWS_DIRECTORY = 'resources/views'
export const STATIC_DIRECTORY = '_static'

interface Site {
  root: string
  config: HydeConfig
}

/** A directory below `sourceRoot`, as a path from the project root. The root itself is the empty path. */
export function belowSourceRoot({ root, config }: Site, directory: string): string {
  return shownPath(root, resolve(root, config.sourceRoot, directory)).replace(/^\.$/, '')
}

/** Where a class's files are, from the project root; `undefined` for a class that has none. */
export function sourceDirectoryOf(site: Site, pageClass: PageClass): string | undefined {
  const directory = configured(site.config.sourceDirectories, pageClass, 'sourceDirectory')
  return directory === '' ? undefined : belowSourceRoot(site, directory)
}

export function outputDirectoryOf(site: Site | undefined, pageClass: PageClass): string {
  return trimSlashes(configured(site?.config.outputDirectories ?? {}, pageClass, 'outputDirectory'))
}

/** `_media` is published as `media`. */
export function mediaOutputDirectory({ mediaDirectory }: HydeConfig): string {
  return (trimSlashes(mediaDirectory).split(/[/\\]/).at(-1) ?? '').replace(/^_+/, '')
}

/** A subclass follows the config of its parent, unless it names a directory of its own. */
function configured(
  byClassName: Readonly<Record<string, string>>,
  pageClass: PageClass,
  field: 'sourceDirectory' | 'outputDirectory',
): string {
  for (let current = pageClass; ; current = Object.getPrototypeOf(current)) {
    if (Object.hasOwn(byClassName, current.name)) return byClassName[current.name] ?? ''
    if (Object.hasOwn(current, field)) return current[field]
  }
}
