import type { UserConfig } from '@hyde/core'
import type { OldSite, PageKind, Settings } from '../../old-site.ts'
import { folderOf, joinPath, projectPathOf, withoutEnding } from '../paths.ts'
import { PAGE_CLASSES, Trial } from '../trial.ts'
import { identifierOf, inScopeOf, isHtmlPage, type NewPage } from './new-page.ts'

interface Rule {
  directory: string
  pattern?: string
}

export type UrlSettings = Pick<UserConfig, 'urls' | 'outputDirectories' | 'docs'>

const KINDS: PageKind[] = ['page', 'post', 'docs']
/** Enough pages to tell which rule fits most. */
const SAMPLE = 150

/** The settings under which the most pages have their old addresses without a `permalink`. */
export async function chooseUrlRules(pages: NewPage[], site: OldSite, settings: Settings): Promise<UrlSettings> {
  const published = pages.filter((page) => page.wanted !== undefined && !page.old.isDraft && !isHtmlPage(page))
  const readmeAsIndex = markReadmes(pages)
  const named = published.filter((page) => !/(^|\/)(index|404)$/.test(identifierOf(page)))
  // A folder's index has one address in both styles. If there are no other pages, the listings decide.
  const telling =
    named.length > 0 ? named.map(({ wanted }) => wanted) : (site.listings ?? []).map(({ address }) => address)
  const lead = telling.filter((address) => address?.endsWith('/index.html')).length * 2 - telling.length
  const isDirectory = lead === 0 ? settings.urls?.style === 'directory' : lead > 0
  const hasDocs = pages.some(({ kind }) => kind === 'docs')
  const docs = hasDocs ? { flattenedOutputPaths: false, ...settings.docs } : settings.docs
  const urls = { style: isDirectory ? ('directory' as const) : undefined, frontMatter: true }
  const trial = await Trial.with({ urls, docs })

  const patterns: Record<string, string> = {}
  const outputDirectories = { ...settings.outputDirectories }
  for (const kind of KINDS) {
    const all = published.filter((page) => page.kind === kind)
    const sample = all.filter((_, index) => index % Math.ceil(all.length / SAMPLE) === 0)
    const { name, outputDirectory: usual } = PAGE_CLASSES[kind]
    const rules = candidateRules(kind, sample, site.patterns?.[kind] ?? [], outputDirectories[name])
    const { directory, pattern } = bestRule(rules, sample, trial)
    if (pattern !== undefined) patterns[name] = pattern
    if (directory !== usual) outputDirectories[name] = directory
  }
  return { urls: { style: urls.style, patterns, frontMatter: true, readmeAsIndex }, outputDirectories, docs }
}

/** Finds out whether the old site took a README for its folder's index, and marks those that Hyde then will. */
function markReadmes(pages: NewPage[]): true | undefined {
  const stemOf = (page: NewPage): string =>
    `${page.language}\0${withoutEnding(projectPathOf({ ...page, language: undefined }))}`
  const indexed = new Set(
    pages
      .map(stemOf)
      .filter((stem) => /\/(\d+[-_])?index$/i.test(stem))
      .map(folderOf),
  )
  const readmes = pages.filter((page) => /\/readme$/i.test(stemOf(page)) && !indexed.has(folderOf(stemOf(page))))
  const indexes = readmes.filter(({ wanted }) => wanted !== undefined && !/(^|\/)readme(\/index)?\.html$/i.test(wanted))
  if (indexes.length * 2 <= readmes.length) return undefined
  for (const page of readmes) page.isIndexByReadme = true
  return true
}

/** The plainest come first. */
function candidateRules(kind: PageKind, pages: NewPage[], hints: string[], given: string | undefined): Rule[] {
  const usual = given ?? PAGE_CLASSES[kind].outputDirectory
  const folders = [...new Set([usual, ...commonFolders(pages), ''])]
  // The list of posts lies at their directory, which therefore cannot be the root.
  const directoryFor = (folder: string): string =>
    given !== undefined || kind === 'page' || (kind === 'post' && !folder) ? usual : folder
  const shapes = [':slug', ':path', ':identifier', ...(kind === 'post' ? [':year/:month/:day/:slug'] : [])]
  const guesses = folders.flatMap((folder) => shapes.map((shape) => `/${joinPath(folder, shape)}`))
  const patterns = [...hints, ...['/', '.html'].flatMap((end) => guesses.map((guess) => guess + end))]
  return [
    ...[...new Set(folders.map(directoryFor))].map((directory) => ({ directory })),
    ...patterns.map((pattern) => ({ pattern, directory: directoryFor(folderOf(pattern.replace(/^\/|:.*/g, ''))) })),
  ]
}

/** The folders that most of the addresses lie in, outermost first. */
function commonFolders(pages: NewPage[]): string[] {
  const counts = new Map<string, number>()
  for (const { wanted = '', languageFolder: language } of pages) {
    const address = language ? wanted.slice(language.length + 1) : wanted
    for (let folder = folderOf(address); folder !== ''; folder = folderOf(folder))
      counts.set(folder, (counts.get(folder) ?? 0) + 1)
  }
  const common = [...counts].filter(
    ([folder, count]) => count * 3 > pages.length && !/(^|\/)\d+(\/|$)|[:%]/.test(folder),
  )
  return common.map(([folder]) => folder).sort((a, b) => a.length - b.length)
}

function bestRule(rules: Rule[], pages: NewPage[], trial: Trial): Rule {
  let best = { rule: rules[0] as Rule, misses: Infinity }
  for (const rule of rules) {
    // A pattern is one more thing to understand, so it must save more than one permalink.
    let misses = rule.pattern !== undefined && best.rule.pattern === undefined && pages.length > 3 ? 1 : 0
    const handicap = misses
    for (const page of pages) if (misses < best.misses && addressUnder(rule, page, trial) !== page.wanted) misses++
    if (misses < best.misses) best = { rule, misses: misses - handicap }
  }
  return best.rule
}

function addressUnder({ directory, pattern }: Rule, page: NewPage, trial: Trial): string | undefined {
  const init = { identifier: identifierOf(page), matter: page.matter, outputDirectory: directory }
  const plain = trial.place(page.kind, init)
  const ignoresPattern = pattern === undefined || page.matter?.has('permalink') || /^(index|404)$/.test(plain.key)
  // A permalink is filled in just as a class's pattern is, with the page's slug.
  const matter = { ...page.matter?.toJSON(), permalink: pattern }
  const { address } = ignoresPattern ? plain : trial.place(page.kind, { ...init, matter })
  return address && inScopeOf(page, address, directory)
}
