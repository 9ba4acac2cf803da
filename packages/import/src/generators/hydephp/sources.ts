import { posix } from 'node:path'
import type { Home, PageKind } from '../../old-site.ts'
import { asData, asText, asTexts } from '../../source/data.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import type { OldConfig } from './config.ts'
import type { SiteCode } from './php/site-code.ts'

/** One of HydePHP's page classes, or of the site's own. */
export interface PageClass {
  name: string
  /** The class of HydePHP that it is or extends. */
  base: string
  kind: PageKind
  ending: string
  folder: string
  output: string
  /** The layout, if the site's class names one. */
  template?: string
  /** Set for a class of the site's own. */
  file?: string
}

export interface PageSource extends Home {
  source: string
  pageClass: PageClass
  identifier: string
  /** In HydePHP, and in Hyde. */
  oldKey: string
  newKey: string
  /** HydePHP skips a file whose name starts with `_`. */
  isSkipped: boolean
}

const BUILT_IN: [name: string, kind: PageKind, ending: string, folder: string, output: string][] = [
  ['HtmlPage', 'page', '.html', '_pages', ''],
  ['BladePage', 'page', '.blade.php', '_pages', ''],
  ['MarkdownPage', 'page', '.md', '_pages', ''],
  ['MarkdownPost', 'post', '.md', '_posts', 'posts'],
  ['DocumentationPage', 'docs', '.md', '_docs', 'docs'],
]
const DATE_PREFIX = /^\d{4}-\d{2}-\d{2}(-\d{2}-\d{2})?-/
const NUMBER_PREFIX = /^\d+[-_]/

export const joined = (...parts: string[]): string =>
  parts
    .flatMap((part) => part.split('/'))
    .filter((part) => part !== '' && part !== '.')
    .join('/')

export function pageClassesOf(config: OldConfig, code: SiteCode): PageClass[] {
  const root = config.text('hyde.source_root') ?? ''
  // In YAML, a class is named in full or in kebab case.
  const setFor = (key: string, name: string): string | undefined => {
    const entry = Object.entries(asData(config.take(key))).find(
      ([typed]) => typed.replace(/^.*[\\/]|[-_]/g, '').toLowerCase() === name.toLowerCase(),
    )
    return typeof entry?.[1] === 'string' ? entry[1] : undefined
  }
  const builtIn = BUILT_IN.map(
    ([name, kind, ending, folder, output]): PageClass => ({
      name,
      base: name,
      kind,
      ending,
      folder: joined(root, setFor('hyde.source_directories', name) ?? folder),
      output: joined(
        setFor('hyde.output_directories', name) ??
          (kind === 'docs' ? asText(config.get('docs.output_directory')) : undefined) ??
          output,
      ),
    }),
  )
  const own = [...code.classes.values()].flatMap((each): PageClass[] => {
    const line = [each]
    for (
      let above = code.classes.get(each.parent ?? '');
      above && !line.includes(above);
      above = code.classes.get(above.parent ?? '')
    )
      line.push(above)
    const base = builtIn.find(({ name }) => name === line.at(-1)?.parent?.replace('BaseMarkdownPage', 'MarkdownPage'))
    const declared = (key: string): string | undefined =>
      line.map(({ values }) => values.get(`self::${key}`)).find((value) => typeof value === 'string')
    const folder = setFor('hyde.source_directories', each.name) ?? declared('sourceDirectory')
    if (!base || folder === undefined) return []
    const output = joined(setFor('hyde.output_directories', each.name) ?? declared('outputDirectory') ?? base.output)
    return [
      {
        ...base,
        name: each.name,
        file: each.file,
        folder: joined(root, folder),
        output,
        template: declared('template'),
      },
    ]
  })
  return [...own, ...builtIn]
}

/** The files that are pages, with their places on both sites. */
export function pageSourcesOf(classes: PageClass[], source: SourceFolder, config: OldConfig): PageSource[] {
  const isFlat = config.get('docs.flattened_output_paths') !== false
  const versions = asTexts(config.get('docs.versions'))
  const taken = new Set<string>()
  return classes.flatMap((pageClass) => {
    const { kind, ending, folder, output, base } = pageClass
    if (!config.hasFeature(`${base}s`)) return []
    const usual = classes.find(({ name }) => name === base) as PageClass
    const files = source
      .list(folder, (path) => /(^|\/)\.|^vendor$/.test(path))
      .filter((file) => file.endsWith(ending) && !taken.has(file))
    return files.flatMap((file): PageSource[] => {
      const whole = file.slice(folder ? folder.length + 1 : 0, -ending.length)
      const isSkipped = posix.basename(whole).startsWith('_')
      const version =
        kind === 'docs' && !pageClass.file ? versions.find((each) => whole.startsWith(`${each}/`)) : undefined
      const isUnversioned = kind === 'docs' && versions.length > 0 && !version
      if (isUnversioned || (isSkipped && ending !== '.md')) return []
      taken.add(file)
      const identifier = whole.slice(version ? version.length + 1 : 0).replace(/(^|\/)_+(?=[^/]+$)/, '$1')
      const stripped = withoutPrefix(kind, identifier)
      const slug = (kept: string): string => (kind === 'docs' && isFlat ? posix.basename(kept) : kept)
      // The pages of a site's own class go into a folder of the usual one.
      const below = !pageClass.file
        ? ''
        : kind === 'page'
          ? output
          : output.startsWith(`${usual.output}/`)
            ? output.slice(usual.output.length + 1)
            : output
      const path = joined(below, identifier)
      const oldKey = joined(output, version ?? '', slug(config.version === 1 ? identifier : stripped))
      const newKey =
        kind === 'page'
          ? joined(pageClass.file ? '' : output, path)
          : joined(usual.output, version ?? '', slug(withoutPrefix(kind, path)))
      const isVersion = kind === 'docs' && below !== '' && /^v?\d|^(master|main|next|dev)$/.test(below)
      const home = isVersion
        ? { path: identifier, version: below }
        : { path: kind === 'page' && !pageClass.file ? joined(output, path) : path, version }
      return [
        {
          source: file,
          pageClass,
          kind,
          identifier,
          isSkipped,
          oldKey,
          newKey: isVersion ? oldKey : newKey,
          version: home.version,
          path: home.path + ending.replace('.blade.php', '.edge'),
        },
      ]
    })
  })
}

/** From version 2, a date or a number before a file's name is no part of its address. */
function withoutPrefix(kind: PageKind, identifier: string): string {
  const name = posix.basename(identifier)
  if (kind === 'post') return DATE_PREFIX.test(name) ? name.replace(DATE_PREFIX, '') : identifier
  const isNumbered = kind === 'docs' && NUMBER_PREFIX.test(name)
  return isNumbered
    ? identifier
        .split('/')
        .map((part) => part.replace(NUMBER_PREFIX, ''))
        .join('/')
    : identifier
}
