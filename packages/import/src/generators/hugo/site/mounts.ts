import { posix } from 'node:path'
import picomatch from 'picomatch'
import { asData, asList, asText, asTexts, type Data } from '../../../source/data.ts'
import type { SourceFolder } from '../../../source/source-folder.ts'
import { valueAt } from './config.ts'
import type { Language } from './languages.ts'

export type Component = 'content' | 'static' | 'assets' | 'data' | 'layouts'

/** A folder or file of the source, and where Hugo sees it. */
export interface Mount {
  source: string
  /** Below the component's own folder. */
  target: string
  language?: string
  /** Takes a path from the mount's source. */
  holds(path: string): boolean
}

export interface MountedFile {
  source: string
  /** Below the component's own folder. */
  path: string
  mount: Mount
}

export const plainMount = (source: string, language?: string): Mount => ({
  source,
  target: '',
  language,
  holds: () => true,
})

/** A mount for a component replaces that component's usual folder. */
export function mountsOf(source: SourceFolder, config: Data, languages: Language[], component: Component): Mount[] {
  const declared = asList(valueAt(config, 'module.mounts')).flatMap((each) => declaredMounts(asData(each), component))
  const mounts = declared.length > 0 ? declared : usualMounts(config, languages, component)
  return mounts.map((mount) => ({ ...mount, source: source.normalize(mount.source) }))
}

function declaredMounts(mount: Data, component: Component): Mount[] {
  const [first, ...rest] = posix.normalize(`./${asText(mount.target)}`).split('/')
  const source = asText(mount.source)
  if (first !== component || source === undefined) return []
  const files = asTexts(mount.files)
  const included = matcher([...asTexts(mount.includefiles), ...files.filter((glob) => !glob.startsWith('! '))])
  const excluded = matcher([
    ...asTexts(mount.excludefiles),
    ...files.flatMap((glob) => /^! (.*)/.exec(glob)?.[1] ?? []),
  ])
  const holds = (path: string): boolean => (included?.(path) ?? true) && !excluded?.(path)
  const [language] = asTexts(valueAt(mount, 'lang', 'sites.matrix.languages')).filter((key) => /^[\w-]+$/.test(key))
  return [{ source, target: rest.join('/'), language: language?.toLowerCase(), holds }]
}

/** In Hugo's globs, two stars cross folders also within a name. */
export function matcher(globs: string[]): ((path: string) => boolean) | undefined {
  const patterns = globs.map((glob) => glob.replace(/^\//, '').replace(/\*\*(?=[^/},])/g, '**/*') || '.')
  if (patterns.length === 0) return undefined
  const matches = picomatch(patterns, { dot: true, nocase: true })
  return (path) => matches(path || '.')
}

function usualMounts(config: Data, languages: Language[], component: Component): Mount[] {
  if (component === 'content') {
    const folderOf = ({ config: own }: Language): string => posix.join(asText(own.contentdir) ?? 'content', '.')
    const firsts = languages.filter((each) => languages.find((other) => folderOf(other) === folderOf(each)) === each)
    return firsts.map((language) => plainMount(folderOf(language), language.key))
  }
  if (component !== 'static') return [plainMount(asText(config[`${component.replace(/s$/, '')}dir`]) ?? component)]
  const folders = languages.flatMap(({ config: own }) => [
    ...asTexts(own.staticdir ?? 'static'),
    ...Object.entries(own).flatMap(([key, value]) => (/^staticdir\d+$/.test(key) ? asTexts(value) : [])),
  ])
  // Of these a later one wins, whereas of mounts the first does.
  return [...new Set(folders)].reverse().map((folder) => plainMount(folder))
}

export function filesOf(source: SourceFolder, mounts: Mount[]): MountedFile[] {
  return mounts.flatMap((mount) => {
    if (source.isFile(mount.source)) return [{ source: mount.source, path: mount.target, mount }]
    return source.list(mount.source).flatMap((file) => {
      const path = mount.source === '' ? file : file.slice(mount.source.length + 1)
      return mount.holds(path) ? [{ source: file, path: posix.join(mount.target, path), mount }] : []
    })
  })
}
