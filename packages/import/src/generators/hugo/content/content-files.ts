import { posix } from 'node:path'
import { asData, asTexts } from '../../../source/data.ts'
import type { Language } from '../site/languages.ts'
import { filesOf, type Mount } from '../site/mounts.ts'
import type { Site } from '../site/site.ts'
import type { HugoPage } from './page.ts'

export interface ContentFile {
  source: string
  /** From the content folder. */
  path: string
  folder: string
  /** Without language and ending. */
  name: string
  language: Language
  hasLanguageSuffix: boolean
  /** Set if it may be a page. */
  format?: HugoPage['format']
}

const FORMATS: [RegExp, HugoPage['format']][] = [
  [/^\.(md|markdown|mdown|mmark)$/i, 'markdown'],
  [/^\.html?$/i, 'html'],
  [/^\.(adoc|asciidoc|ad|org|rst|pandoc|pdc)$/i, 'other'],
]

/** The files that Hugo reads as content. */
export function contentFiles(site: Site): ContentFile[] {
  const { source, config, languages, findings } = site
  const mounts = site.mounts('content')
  const ignored = asTexts(config.ignorefiles).flatMap(expressionOf)
  const declared = Object.keys(asData(config.languages))
  for (const mount of mounts.filter((each) => !source.has(each.source) && !/^content(\/|$)/.test(each.source)))
    findings.add('address', 'This content folder is not among the files that were given, so its pages are missing.', {
      ...site.placeOf(mount.source),
      value: mount.source,
      hint: 'Put it in place, or give a folder that holds it too, and import again.',
    })
  // The folder of one language may lie within that of another.
  const liesInOther = (file: string, own: Mount): boolean =>
    mounts.some(
      (other) =>
        other.language !== own.language &&
        other.source.length > own.source.length &&
        file.startsWith(`${other.source}/`),
    )

  return filesOf(source, mounts).flatMap(({ source: file, path, mount }): ContentFile[] => {
    if (/(^|\/)[.#]|~$/.test(path) || liesInOther(file, mount) || ignored.some((each) => each.test(`/${file}`)))
      return []
    const { dir: folder, name: whole, ext } = posix.parse(path)
    if (ext === '.gotmpl') {
      findings.add('address', 'This content adapter made pages by running a template. They do not come over.', {
        file,
        hint: 'Write them as files, or make them from their data with @hyde/json-pages.',
      })
      return []
    }
    const format = FORMATS.find(([endings]) => endings.test(ext))?.[1]
    const suffix = posix.extname(whole).slice(1).toLowerCase()
    const hasLanguageSuffix = declared.includes(suffix) || suffix === languages[0].key
    const key = hasLanguageSuffix ? suffix : (mount.language ?? languages[0].key)
    const language = languages.find((each) => each.key === key)
    const name = hasLanguageSuffix ? whole.slice(0, -suffix.length - 1) : whole
    return language ? [{ source: file, path, folder, name, language, hasLanguageSuffix, format }] : []
  })
}

function expressionOf(pattern: string): RegExp[] {
  try {
    return [new RegExp(pattern.replace('(?i)', ''), pattern.includes('(?i)') ? 'i' : '')]
  } catch {
    return []
  }
}
