import { posix } from 'node:path'
import ignore from 'ignore'
import picomatch from 'picomatch'
import { asText, asTexts } from '../../source/data.ts'
import { type Config, isOn } from './config.ts'
import { type Languages, type Localized, localized } from './languages.ts'
import type { Site } from './site.ts'

/** A file of the docs folder. */
export interface DocsFile extends Localized {
  source: string
  isPage: boolean
  /** Whether the old site left it out. */
  isExcluded: boolean
}

const MARKDOWN = /\.(md|markdown|mdown|mkdn|mkd)$/

export const isIndex = (path: string): boolean => /(^|\/)(index|README)\.\w+$/.test(path)

export const withoutEnding = (path: string): string => path.replace(/\.[^./]+$/, '')

/** The address of a page with this path below the docs folder. */
export function addressOf(path: string, { data }: Config): string {
  if (isIndex(path)) return posix.join(posix.dirname(path), 'index.html')
  return withoutEnding(path) + (isOn(data.use_directory_urls, true) ? '/index.html' : '.html')
}

export function listDocs({ source, config }: Site, languages: Languages | undefined): DocsFile[] {
  const prefix = config.docs === '' ? '' : `${config.docs}/`
  const output = source.normalize(asText(config.data.site_dir) ?? 'site')
  const isExcluded = exclusionOf(config)
  const hasNotebooks = config.plugin('mkdocs-jupyter') !== undefined || config.plugin('mknotebooks') !== undefined
  const files = source
    .list(config.docs, (path) => path === output)
    .map((file): DocsFile => {
      const typed = file.slice(prefix.length)
      const { path, language } = localized(typed, languages)
      // Of a README and an index, only the index is published.
      const isHidden = /(^|\/)README\.md$/.test(path) && source.isFile(file.replace(/README(?=[^/]*$)/, 'index'))
      const isPage = MARKDOWN.test(path) || (hasNotebooks && path.endsWith('.ipynb'))
      const isUnbuilt = language !== undefined && !languages?.built.has(language)
      return isUnbuilt
        ? { source: file, path: typed, isPage, isExcluded: true }
        : { source: file, path, language, isPage, isExcluded: isHidden || isExcluded(typed) }
    })
  return files.filter(({ path, isExcluded: isOut }) => !(isOut && /(^|\/)\./.test(path)))
}

function exclusionOf(config: Config): (path: string) => boolean {
  const matcher = (...patterns: unknown[]): ((path: string) => boolean) => {
    const rules = ignore({ ignorecase: false, allowRelativePaths: true })
    // Comments may also stand after a pattern.
    for (const text of asTexts(patterns.flat())) rules.add(text.replace(/^[ \t]+|[ \t]+#.*/gm, ''))
    return (path) => rules.ignores(path)
  }
  const plugin = config.plugin('exclude') ?? {}
  const globs = asTexts(plugin.glob).map((glob) => picomatch(glob, { bash: true, dot: true }))
  const tests = [matcher('.*', '/templates/', config.data.exclude_docs), matcher(config.data.draft_docs), ...globs]
  for (const pattern of asTexts(plugin.regex)) {
    try {
      const expression = new RegExp(`^(?:${pattern})`)
      tests.push((path: string) => expression.test(path))
    } catch {
      // Python has syntax that JavaScript lacks. Such pages come over, and can be deleted.
    }
  }
  return (path) => tests.some((test) => test(path))
}
