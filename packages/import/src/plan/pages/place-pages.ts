import { posix } from 'node:path'
import type { Findings } from '../../findings.ts'
import type { OldSite } from '../../old-site.ts'
import { Claims } from '../claims.ts'
import { asPlainPath, isSafeAddress, joinPath, numbered, pathOfAddress, projectPathOf } from '../paths.ts'
import type { Trial } from '../trial.ts'
import { identifierOf, inScopeOf, isHtmlPage, type NewPage, outOfScope } from './new-page.ts'

export interface PlacingContext {
  /** With the settings that the site will have. */
  trial: Trial
  site: OldSite
  findings: Findings
  /** The files of the project, and those of its output, each with the source that has it. */
  files: Claims<string>
  addresses: Claims<string>
  now: Date
}

/** Gives each page its file, its route key and its address. A page that the settings would move gets a `permalink`. */
export function placePages(pages: NewPage[], context: PlacingContext): void {
  const keys = new Map<string, NewPage>()
  // A preview shows drafts too, so they must clash with nothing. They get what is left.
  const inOrder = pages.toSorted((a, b) => Number(a.old.isDraft ?? false) - Number(b.old.isDraft ?? false))
  const wanted = new Claims<string>()
  for (const page of pages) if (!page.old.isDraft) settleWantedAddress(page, wanted, context.findings)
  for (const { address, source } of context.site.files)
    if (address && !wanted.rivalOf(address)) wanted.claim(address, source)
  for (const page of pages) if (page.old.isDraft) settleWantedAddress(page, wanted, context.findings)
  for (const page of inOrder) {
    nameFile(page, keys, context)
    giveAddress(page, wanted, context)
    context.files.claim(page.file, page.old.source)
    context.addresses.claim(page.address, page.old.source)
  }
}

function settleWantedAddress(page: NewPage, wanted: Claims<string>, findings: Findings): void {
  if (page.wanted === undefined) return
  const place = { file: page.old.source, value: `/${page.wanted}` }
  const rival = wanted.rivalOf(page.wanted)
  if (isSafeAddress(page.wanted) && rival === undefined) {
    wanted.claim(page.wanted, page.old.source)
    return
  }
  page.wanted = undefined
  if (page.old.isDraft) return
  if (rival === undefined) findings.add('address', 'No page can have this address, so this one has another.', place)
  else {
    findings.add(
      'address',
      'Another page has this address, or one that differs only in letter case, so this page has another.',
      {
        ...place,
        value: `${place.value}, as has ${rival}`,
        hint: 'Remove one of the two, or choose its "permalink".',
      },
    )
  }
}

const docsDirectoryOf = ({ kernel }: Trial): string => kernel.config.outputDirectories.DocumentationPage ?? 'docs'

function nameFile(page: NewPage, keys: Map<string, NewPage>, { trial, files }: PlacingContext): void {
  const { path, isIndexByReadme } = page
  const isDated = (post: NewPage): boolean =>
    post.kind === 'post' && /^\d{4}-\d\d-\d\d-/.test(posix.basename(post.path))
  for (let number = 2; ; number++) {
    page.file = projectPathOf(page)
    page.key = trial.place(page.kind, { identifier: identifierOf(page), matter: page.matter }).key
    page.wholeKey = inScopeOf({ ...page, languageFolder: page.language }, page.key, docsDirectoryOf(trial))
    const rival = keys.get(page.wholeKey.toLowerCase())
    // Hyde keeps the keys of two posts apart by their dates, if their addresses have them.
    const mayShareKey =
      rival && isDated(page) && isDated(rival) && page.wanted !== undefined && page.wanted !== `${page.wholeKey}.html`
    if ((!rival || mayShareKey) && files.rivalOf(page.file) === undefined) break
    page.path = numbered(number > 9 ? path.replaceAll('/', '-') : path, number)
    if (isIndexByReadme) page.isIndexByReadme = false
  }
  keys.set(page.wholeKey.toLowerCase(), page)
}

function giveAddress(page: NewPage, wanted: Claims<string>, { trial, addresses, now }: PlacingContext): void {
  const { matter } = page.old
  const docsDirectory = docsDirectoryOf(trial)
  const addressWith = (changes: Record<string, unknown>): string | undefined => {
    const init = { identifier: identifierOf(page), matter: { ...page.matter?.toJSON(), ...changes } }
    const { address } = trial.place(page.kind, init)
    return address && inScopeOf(page, address, docsDirectory)
  }
  const isFree = (address: string): boolean => (wanted.rivalOf(address) ?? addresses.rivalOf(address)) === undefined

  let usual = addressWith({})
  const today = now.toISOString().slice(0, 10)
  if (usual === undefined && page.old.isDraft && !matter.keyOf('date') && addressWith({ date: today })) {
    matter.set('date', today)
    usual = addressWith({ date: today })
  }
  // An HTML page has no front matter, so only as a static file can it have any other address.
  if (isHtmlPage(page) && page.wanted !== undefined && usual !== page.wanted) {
    Object.assign(page, {
      file: `_static/${page.wanted}`,
      address: page.wanted,
      key: page.wanted,
      wholeKey: page.wanted,
    })
    return
  }

  const isPossible = page.wanted !== undefined && outOfScope(page, page.wanted, docsDirectory) !== undefined
  const canBeFile = page.path.endsWith('.edge') || /\.html?$/i.test(page.wanted ?? '')
  if (page.wanted !== undefined && isPossible && canBeFile) page.address = page.wanted
  else if (usual !== undefined && isFree(usual)) page.address = usual
  else {
    const spare = usual ?? `${page.wholeKey}.html`
    page.address = spare
    for (let number = 2; !isFree(page.address); number++)
      page.address = numbered(number > 9 ? inScopeOf(page, 'page.html', docsDirectory) : spare, number)
  }
  if (page.address === usual) return

  const plain = outOfScope(page, page.address, docsDirectory) ?? page.address
  const permalink = asPlainPath(pathOfAddress(plain))
  matter.set(
    'permalink',
    page.language ? `/${joinPath(page.language, permalink.slice(1))}${permalink === '/' ? '/' : ''}` : permalink,
  )
  if (addressWith({ permalink }) === undefined) matter.rename('slug', 'old_slug')
}
