import type { OldPage } from '../../old-site.ts'
import { pathOfAddress } from '../../plan/paths.ts'
import { asText } from '../../source/data.ts'
import type { Body } from '../../text/body.ts'
import { addressOf, type DocsFile, withoutEnding } from './docs-folder.ts'
import { append } from './includes/appended.ts'
import { convertIncludes } from './includes/index.ts'
import { convertJinja } from './jinja/index.ts'
import { asTag, inLanguage, type Languages } from './languages.ts'
import { readPage } from './page-file.ts'
import type { Site } from './site.ts'
import { convertSyntax } from './syntax.ts'

/** A page, with the file of the docs folder that it is. */
export interface Entry {
  file: DocsFile
  page: OldPage
  /** The `title` of its front matter, or else its first heading as it was typed. */
  title?: string
}

/** Every page starts as a docs page. The blog then takes its posts. */
export function readEntry(file: DocsFile, site: Site, languages: Languages | undefined): Entry {
  const { matter, body } = readPage(file.source, site)
  const heading = /^\s*# +(.*?)[ #]*$/m.exec(body.text.trimStart().split('\n', 1)[0] ?? '')?.[1]
  const page: OldPage = {
    kind: 'docs',
    source: file.source,
    path: `${withoutEnding(file.path)}.md`,
    address: inLanguage(addressOf(file.path, site.config), file.language, languages),
    language: file.language && asTag(file.language),
    languageAsSuffix: file.language !== undefined && !languages?.inFolders,
    isDraft: file.isExcluded,
    matter,
    body,
  }
  // Hyde's page for a missing address has this name, and hosts look for it at `404.html`.
  if (page.path === '404.md' && page.address?.endsWith('/index.html')) {
    page.redirectFrom = [pathOfAddress(page.address)]
    page.address = page.address.replace('/index.html', '.html')
  }
  if (page.path === '404.md') page.kind = 'page'
  return { file, page, title: asText(matter.get('title')) ?? heading }
}

/** The steps come in the order in which MkDocs' plugins and extensions ran. */
export function convertPage({ body, matter }: OldPage, site: Site, appended: string): void {
  convertIncludes(body, site)
  convertJinja(body, matter, site)
  append(body, appended)
  convertSyntax(body, site, appended)
}

export const hasTitleHeading = (body: Body): boolean =>
  /<h1\b/i.test(body.text) || body.nodes('heading').some(({ depth }) => depth === 1)
