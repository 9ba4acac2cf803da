import { posix } from 'node:path'
import picomatch from 'picomatch'
import { asText, asTexts } from '../../../source/data.ts'
import type { SourceFolder } from '../../../source/source-folder.ts'
import { type Config, folderOf, inRoot } from './config.ts'

/** A file that Jekyll reads. */
export interface SiteFile {
  source: string
  /** From Jekyll's `source`, and in a collection from `collections_dir`. */
  path: string
  /** `posts` for drafts too. */
  collection?: string
}

const ALWAYS_EXCLUDED = ['Gemfile', 'gemfiles', 'vendor/bundle/', 'vendor/cache/', 'vendor/gems/', 'vendor/ruby/']
const SPECIAL_NAME = /^[._#~]|[~.]$/

/** Compiles the patterns of `include`, `exclude` and `defaults`, each of which also matches whatever starts with it. */
export function pathMatcher(patterns: string[], { starsSpanFolders = true } = {}): (path: string) => boolean {
  const prefixes = patterns.map((pattern) => pattern.replace(/^\.?\//, '')).filter(Boolean)
  const globs = prefixes.filter((pattern) => /[*?[]/.test(pattern))
  const options = { dot: true, bash: starsSpanFolders, nobrace: true, noext: true, nonegate: true }
  const matchesGlob = picomatch([...globs, ...globs.map((glob) => posix.join(glob, '**'))], options)
  return (path) => prefixes.some((prefix) => path.startsWith(prefix)) || matchesGlob(path)
}

/** All that Jekyll would render or copy, and the drafts. */
export function listFiles(source: SourceFolder, config: Config): SiteFile[] {
  const { values, root } = config
  const included = ['.htaccess', ...asTexts(values.include)]
  const isIncluded = pathMatcher(included)
  const excluded = [...ALWAYS_EXCLUDED, ...asTexts(values.exclude)].filter((pattern) => !included.includes(pattern))
  const isExcluded = pathMatcher(excluded)
  const container = posix.join('.', asText(values.collections_dir) ?? '', '/').replace(/^\.\//, '')
  const collectionFolders = [...config.collections.keys()].map((label) => `${container}_${label}`)
  const notRead = [source.normalize(asText(values.destination) ?? '_site'), folderOf(config, 'layouts')]
  const pathOf = (file: string): string => (root ? file.slice(root.length + 1) : file)

  const skip = (file: string, isFolder: boolean): boolean => {
    const [path, name] = [pathOf(file), posix.basename(file)]
    if (notRead.includes(file)) return true
    if (isFolder && (/^_(posts|drafts)$/.test(name) || `${path}/` === container)) return false
    if (isFolder && collectionFolders.includes(path)) return false
    if (isIncluded(name) || included.includes(path)) return false
    if (isExcluded(isFolder ? `${path}/` : path) || (isFolder && isExcluded(path))) return true
    if (path.includes('/') && included.some((pattern) => pattern.includes('/')) && isIncluded(path)) return false
    // Jekyll lists the files of posts with a glob, and so goes into any folder there.
    if (isFolder && /(^|\/)_posts\//.test(path)) return name.startsWith('.')
    return SPECIAL_NAME.test(name)
  }
  const named = included.map((path) => source.normalize(inRoot(config, path))).filter(source.isFile)
  const files = new Set([...source.list(root, skip), ...named.filter((file) => file.startsWith(root))])

  return [...files].flatMap((file): SiteFile[] => {
    const path = pathOf(file)
    const inner = path.startsWith(container) ? path.slice(container.length) : undefined
    if (/(^|\/)_(posts|drafts)\//.test(path)) return inner ? [{ source: file, path: inner, collection: 'posts' }] : []
    const label = /^_([^/]+)\//.exec(inner ?? '')?.[1]
    const isInCollection = inner && label && config.collections.has(label)
    return [isInCollection ? { source: file, path: inner, collection: label } : { source: file, path }]
  })
}
