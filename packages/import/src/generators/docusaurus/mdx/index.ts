import type { Home, OldPart } from '../../../old-site.ts'
import { reportUnknowns, type Scripts } from '../../../script/index.ts'
import { asData, asText, type Data } from '../../../source/data.ts'
import { type PageFile, readPageFile } from '../../../source/page-file.ts'
import type { Body } from '../../../text/body.ts'
import type { Entry } from '../content-folder.ts'
import { Links, pathBetween } from '../links.ts'
import type { Locale, Site } from '../site.ts'
import { magicCommentsOf } from './code-blocks.ts'
import { convertMdx } from './convert.ts'
import type { Dialect } from './skeleton.ts'

export interface Content {
  /** Each page once. */
  entries: Entry[]
  /** Markdown files that are shown by other means than MDX. */
  includes: string[]
  homeOf(source: string): Home | undefined
  scriptsOf(locale: Locale): Scripts
}

const MAX_DEPTH = 8

/** Converts the bodies of all pages, and gives the partials that they import. */
export function convertContent(site: Site, { entries, includes, homeOf, scriptsOf }: Content): OldPart[] {
  const { source, findings } = site
  const links = new Links(site, entries)
  const magicComments = magicCommentsOf(asData(site.theme.prism).magicComments)
  const hasMath = entries.some(({ folder }) => folder.hasMath)
  const pages = new Set(entries.map(({ page }) => page.source))
  const parts = new Map<string, OldPart>()

  const convert = ({ body, matter }: PageFile, entry?: Entry, props: Data = {}, depth = 0): void => {
    const include = (path: string, given: Data): string => {
      // An include takes no props, so a partial that shows them is written out in each place.
      if (
        depth < MAX_DEPTH &&
        source.isFile(path) &&
        Object.keys(given).length > 0 &&
        /\bprops\b/.test(source.text(path))
      ) {
        const file = readPageFile(source, path, findings)
        convert(file, undefined, given, depth + 1)
        links.move(file.body, body.file)
        site.accountedFor.push(path)
        return file.body.text.trim()
      }
      addPart(path)
      return `<!-- @include: ${pathBetween(site, body.file, path).replace(/^(?!\.\.\/)/, './')} -->`
    }
    const dialect = { syntax: syntaxOf(site, body.file, matter.data), hasMath: entry?.folder.hasMath ?? hasMath }
    const variables = { frontMatter: matter.data, metadata: matter.data, props }
    const scripts = scriptsOf(entry?.locale ?? site.locales[0])
    try {
      preprocess(site, body)
      convertMdx({ site, body, dialect, scripts, links, magicComments, entry, variables, include })
    } catch (error) {
      const details = { file: body.file, value: (error as Error).message, hint: 'Convert the rest by hand.' }
      findings.add('content', 'The MDX of this file was not converted in full.', details)
    }
  }
  const addPart = (path: string): void => {
    if (pages.has(path) || parts.has(path) || !source.isFile(path)) return
    const file = readPageFile(source, path, findings)
    parts.set(path, { source: path, body: file.body, home: homeOf(path) })
    convert(file)
  }

  for (const entry of entries) if (!entry.isMade) convert(entry.page, entry)
  for (const path of includes) addPart(path)
  return [...parts.values()]
}

/** Applies the site's `markdown.preprocessor`, which usually fills in variables. */
function preprocess({ config, scripts, findings }: Site, body: Body): void {
  const { preprocessor } = asData(config.markdown)
  const text = scripts.call(preprocessor, { filePath: body.file, fileContent: body.text })
  if (typeof text === 'string') body.edit([{ start: 0, end: body.text.length, text }])
  else reportUnknowns(findings, 'the Markdown preprocessor', text)
}

function syntaxOf({ config, release }: Site, file: string, matter: Data): Dialect['syntax'] {
  if (release.startsWith('2.')) return 'mdx1'
  const format = asText(asData(matter.mdx).format) ?? asText(asData(config.markdown).format)
  return format === 'md' || (format === 'detect' && file.endsWith('.md')) ? 'md' : 'mdx'
}
