import { posix } from 'node:path'
import type { FrontMatter } from '@hyde/core'
import type { Home, OldPage, OldSite } from '../../old-site.ts'
import { visible, withoutEnding } from '../paths.ts'

/** An old page on its way into the project. */
export interface NewPage extends Home {
  readonly old: OldPage
  /** The address that it should have. */
  wanted?: string
  /** The folder that its language has in addresses. The default language may have none. */
  languageFolder?: string
  /** Its front matter as Hyde reads it. */
  matter?: FrontMatter
  /** Whether it is a README that stands for its folder. */
  isIndexByReadme?: boolean
  /** From the project root. */
  file: string
  /** Its route key, without its language and version, and with them. */
  key: string
  wholeKey: string
  /** The address that it gets. */
  address: string
}

/** Hyde skips a file whose name starts with `_`, and any name that starts with a dot. */
export function newPageOf(old: OldPage, defaultLanguage: string | undefined, isPrefixed: boolean): NewPage {
  const { kind, languageAsSuffix, version } = old
  const ending = posix.extname(old.path)
  const name = visible(withoutEnding(old.path))
    .replace(/(^|\/)_+([^/]*)$/, '$1$2')
    .replace(/(^|\/)$/, '$1page')
  const language = old.language === defaultLanguage ? undefined : old.language
  const home = { kind, path: (name + ending).normalize('NFC'), language, languageAsSuffix, version }
  const languageFolder = language ?? (isPrefixed && name !== '404' ? defaultLanguage : undefined)
  return {
    ...home,
    old,
    languageFolder,
    wanted: old.address?.normalize('NFC'),
    file: '',
    key: '',
    wholeKey: '',
    address: '',
  }
}

export const identifierOf = ({ path, isIndexByReadme }: NewPage): string =>
  isIndexByReadme ? withoutEnding(path).replace(/readme$/i, 'index') : withoutEnding(path)

export const isHtmlPage = ({ path }: NewPage): boolean => path.endsWith('.html')

/** Whether the old site had its default language in a folder, like the others. */
export function prefixesDefault({ pages, languages }: OldSite): boolean {
  const [first, second] = languages?.all ?? []
  const own = pages.filter(({ language = first, address }) => language === first && address !== undefined)
  return second !== undefined && own.filter(({ address }) => address?.startsWith(`${first}/`)).length * 2 > own.length
}

type Scoped = Pick<NewPage, 'languageFolder' | 'version'>

/** Puts an address or a route key below a page's language and version, as Hyde does. */
export function inScopeOf({ languageFolder: language, version }: Scoped, path: string, docsDirectory: string): string {
  const isBelow = docsDirectory !== '' && path.startsWith(`${docsDirectory}/`)
  const versioned = !version
    ? path
    : isBelow
      ? `${docsDirectory}/${version}${path.slice(docsDirectory.length)}`
      : `${version}/${path}`
  return language ? `${language}/${versioned}` : versioned
}

/** Undoes `inScopeOf`. It gives nothing for an address that a page of this language and version cannot have. */
export function outOfScope(home: Scoped, address: string, docsDirectory: string): string | undefined {
  const rest = home.languageFolder ? address.slice(home.languageFolder.length + 1) : address
  const plain = home.version ? `/${rest}`.replace(`/${home.version}/`, '/').slice(1) : rest
  return inScopeOf(home, plain, docsDirectory) === address ? plain : undefined
}
