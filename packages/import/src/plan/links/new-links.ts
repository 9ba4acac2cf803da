import { posix } from 'node:path'
import type { NewPage } from '../pages/new-page.ts'
import { addressesTriedFor, folderOf, pathOfAddress, wayBetween, withoutEnding } from '../paths.ts'
import { firstOf, isPage, type Target } from './old-links.ts'

/** The text that holds a link, in the project. A part has no page. */
export interface NewOrigin {
  file: string
  page?: NewPage
}

const encode = (path: string): string => path.replace(/[%?#\s]/g, encodeURIComponent)

/** Tells whether a link still works in Hyde, and writes one that does. */
export class NewLinks {
  readonly #byAddress = new Map<string, Target>()
  /** By the address that each page would have without the `urls` settings, at which Hyde finds it too. */
  readonly #byKey = new Map<string, Target>()

  constructor(
    targets: Target[],
    /** As far as the config tells Hyde of it. */
    private readonly basePath: string,
  ) {
    for (const target of targets) {
      const address = addressOf(target)
      if (address !== undefined) this.#byAddress.set(address, target)
      if (isPage(target)) this.#byKey.set(`${target.wholeKey}.html`, target)
    }
  }

  /** Where this is in doubt it says no, which costs no more than a link that is written anew. */
  leadsTo(path: string, { file, page }: NewOrigin, target: Target): boolean {
    const wanted = typeof target === 'string' ? target : addressOf(target)
    const at = (map: Map<string, Target>, whole: string): Target | undefined =>
      firstOf(addressesTriedFor(whole), (address) => map.get(address) ?? (address === wanted ? target : undefined))
    if (path.startsWith('/')) {
      const whole =
        `${path}/`.startsWith(this.basePath) && !at(this.#byAddress, path)
          ? `/${path.slice(this.basePath.length)}`
          : path
      return (at(this.#byAddress, whole) ?? at(this.#byKey, whole)) === target
    }

    const targetFile = typeof target === 'string' ? undefined : target.file
    const named = posix.join(folderOf(file), path)
    if (named === targetFile) return true
    if (!page) return false
    const from = (address: string): string =>
      posix.join('/site', folderOf(address), path, /(^|\/)\.\.?$/.test(path) ? './' : '')
    const [usual, actual] = [from(page.wholeKey), from(page.address)].map((whole) =>
      whole.startsWith('/site/') ? whole.slice(5) : '/\0',
    ) as [string, string]
    const found = at(this.#byKey, usual) ?? at(this.#byAddress, usual) ?? at(this.#byAddress, actual)
    if (found !== undefined) return found === target
    const stem = named.replace(/\.html$|\/$/, '')
    return (
      isPage(target) &&
      [stem, `${stem}/index`, `${stem}/README`].includes(withoutEnding(target.file)) &&
      target.file.endsWith('.md')
    )
  }

  /** By its source where there is one, since that also works in an editor. A file that did not come over has no link. */
  linkTo(target: Target, { file }: NewOrigin): string | undefined {
    if (typeof target === 'string') return encode(pathOfAddress(target))
    if (target.file === undefined) return undefined
    const address = addressOf(target)
    if (address !== undefined && /^_(static|media)\//.test(target.file)) return encode(pathOfAddress(address))
    const way = encode(wayBetween(file, target.file))
    return /^[^/]*:/.test(way) ? `./${way}` : way
  }
}

const addressOf = (target: Target): string | undefined =>
  typeof target === 'string' ? target : isPage(target) ? target.address : target.fixedAddress
