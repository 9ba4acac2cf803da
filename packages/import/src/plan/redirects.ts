import type { Findings, Place } from '../findings.ts'
import type { OldRedirect } from '../old-site.ts'
import { asTexts } from '../source/data.ts'
import type { Claims } from './claims.ts'
import { resolveDestination } from './destinations.ts'
import type { OldLinks } from './links/old-links.ts'
import { isHtmlPage, type NewPage } from './pages/new-page.ts'
import {
  addressOfPath,
  asPlainPath,
  decodePath,
  isExternal,
  isSafeAddress,
  pathOfAddress,
  splitLink,
  twinOf,
} from './paths.ts'

const MATTER_KEYS = ['redirectFrom', 'redirect_from', 'aliases']

/** The redirects that the site will have. It takes only those that can exist beside its pages and each other. */
export class Redirects {
  /** For the config: targets by old paths. */
  readonly entries = new Map<string, string | { to: string; status: 302 }>()
  /** Targets by the file that each redirect has in the output, with those from front matter. */
  readonly targets = new Map<string, string>()

  /** The files of those that led to nothing that the old site is known to have had. */
  readonly doubtful = new Set<string>()
  /** The files of those that cannot exist, and at whose paths there is nothing else. */
  readonly lost = new Set<string>()

  constructor(
    private readonly addresses: Claims<string>,
    private readonly findings: Findings,
  ) {}

  /** Adds the old site's own. Those in front matter stay there. */
  addOld(declared: OldRedirect[], pages: NewPage[], oldLinks: OldLinks): void {
    for (const page of pages) this.#addFromPage(page)
    for (const { from, to, isTemporary, file, line } of declared) {
      const { link, isKnown } = resolveDestination(to, oldLinks) ?? {}
      if (link === undefined || (isExternal(link) && !/^(https?:)?\/\//i.test(link))) {
        this.findings.add('address', 'This redirect is left out, since it leads to no published page.', {
          file,
          line,
          value: from,
        })
      } else if (this.#claim(from, link, { file, line })) {
        this.entries.set(spelled(from), isTemporary ? { to: link, status: 302 } : link)
        if (!isKnown) this.doubtful.add(addressOfPath(from))
      }
    }
  }

  /** For an old address that the built site turns out to lack. */
  addFor(address: string, link: string): void {
    this.targets.set(address, link)
    this.entries.set(asPlainPath(pathOfAddress(address)), link)
  }

  #addFromPage(page: NewPage): void {
    const { matter, source, redirectFrom = [], isDraft } = page.old
    const link = asPlainPath(pathOfAddress(page.address))
    const place = { file: source, line: matter.lineOf(MATTER_KEYS.find((key) => matter.keyOf(key)) ?? '') }
    const kept = isDraft
      ? redirectFrom.filter((path) => this.#faultOf(addressOfPath(path), link) === undefined)
      : redirectFrom.filter((path) => this.#claim(path, link, place))
    // Hyde reads no front matter of an HTML page, and in an old version a redirect gives way.
    const inConfig = !isDraft && (isHtmlPage(page) || page.version !== undefined)
    if (inConfig) for (const path of kept) this.entries.set(spelled(path), link)
    const wanted = inConfig ? [] : kept

    const typed = MATTER_KEYS.flatMap((key) => (Object.hasOwn(matter.data, key) ? [matter.get(key)].flat() : []))
    const isPlain = (path: unknown): boolean => typeof path === 'string' && /^\/(?!\/)[^?#*:]*$/.test(path)
    const filesOf = (paths: string[]): string => [...new Set(paths.map(addressOfPath))].sort().join('\n')
    if (typed.every(isPlain) && filesOf(asTexts(typed).map(decodePath)) === filesOf(wanted)) return
    const key = MATTER_KEYS.find((name) => Object.hasOwn(matter.data, name)) ?? 'redirectFrom'
    // A key of that name may have meant something else to the old site.
    if (redirectFrom.length === 0 && typed.some(Boolean)) matter.set(`old_${key}`, matter.get(key))
    matter.delete(...MATTER_KEYS.filter((name) => name !== key))
    matter.set(key, wanted.length > 0 ? wanted.map(spelled) : undefined)
  }

  #claim(path: string, link: string, place: Place): boolean {
    const address = addressOfPath(path)
    if (this.targets.get(address) === link || address === addressOfLink(link)) return false
    if (this.addresses.ownerOf(address) !== undefined && !this.addresses.has(address)) {
      const message = 'This redirect is left out, since its path differs from another only in letter case.'
      const hint = "On macOS and Windows the two would be one file. Write it as a rule of your host's."
      this.findings.add('address', message, { ...place, value: path, hint })
      this.lost.add(address)
      return false
    }
    const fault = this.#faultOf(address, link)
    if (fault !== undefined) {
      this.findings.add('note', `This redirect is left out, since ${fault}.`, { ...place, value: path })
      return false
    }
    this.targets.set(address, link)
    this.addresses.claim(address, REDIRECT)
    return true
  }

  #faultOf(address: string, link: string): string | undefined {
    if (!isSafeAddress(address)) return 'no file can have its path'
    if (this.addresses.rivalOf(address) !== undefined) return 'a page, a file or another redirect has its path'
    const twin = twinOf(address)
    const twinOwner = twin === address ? undefined : this.addresses.ownerOf(twin)
    if (twinOwner !== undefined && twinOwner !== REDIRECT && twin !== addressOfLink(link))
      return 'it would hide another page'
    let next: string | undefined = link
    while (next !== undefined && addressOfLink(next) !== address) next = this.targets.get(addressOfLink(next))
    return next === undefined ? undefined : 'it would lead in a circle'
  }
}

const REDIRECT = 'a redirect'

const spelled = (path: string): string => asPlainPath(`/${path.replace(/^\/+/, '')}`)

const addressOfLink = (link: string): string =>
  isExternal(link) ? link : addressOfPath(decodePath(splitLink(link)[0]))
