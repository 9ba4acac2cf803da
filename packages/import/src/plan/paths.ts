import { posix } from 'node:path'
import type { Home, PageKind } from '../old-site.ts'

export const SOURCE_DIRECTORIES: Readonly<Record<PageKind, string>> = { page: '_pages', post: '_posts', docs: '_docs' }

export const joinPath = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('/')

export const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0))

export const withoutEnding = (path: string): string => path.slice(0, path.length - posix.extname(path).length)

/** `a/b.md` gives `a/b-2.md`, and `a/index.md` gives `a-2/index.md`. */
export function numbered(path: string, number: number): string {
  const stem = withoutEnding(path).replace(/\/index$/, '')
  return `${stem}-${number}${path.slice(stem.length)}`
}

/** A path that cannot leave its folder, and that Hyde does not take for a hidden file's. */
export function visible(path: string): string {
  const names = path.split(/[/\\]/).map((name) => name.replace(/^\.+/, '').replace(/\p{Cc}/gu, ''))
  return joinPath(...names)
}

/** From the project root. */
export function projectPathOf({ kind, path, language, languageAsSuffix, version }: Home): string {
  const folder = version === undefined ? SOURCE_DIRECTORIES[kind] : `_versions/${visible(version)}`
  if (language && languageAsSuffix) return `${folder}/${withoutEnding(path)}.${language}${posix.extname(path)}`
  return joinPath(folder, language, path)
}

/** The way from one file to another. */
export const wayBetween = (from: string, to: string): string => posix.relative(`/${folderOf(from)}`, `/${to}`)

/** `a/index.html` is `/a/`. */
export const pathOfAddress = (address: string): string => `/${address.replace(/(^|\/)index\.html$/, '$1')}`

/** The same path as the target of a menu entry or a redirect, which may have a query after it. */
export const linkToAddress = (address: string): string => pathOfAddress(address).replace(/[%?#]/g, encodeURIComponent)

/** The file that answers a redirect's old path. Any ending but `.html` gives a folder, as in `@hyde/redirects`. */
export function addressOfPath(path: string): string {
  const names = path.split('/').filter((name) => name !== '' && name !== '.')
  return joinPath(...names, /[^/]\.html?$/i.test(path) ? undefined : 'index.html').normalize('NFC')
}

/** The other file that a host may answer `/a` with. */
export const twinOf = (address: string): string =>
  address.endsWith('/index.html')
    ? address.replace(/\/index\.html$/, '.html')
    : address.replace(/\.html$/, '/index.html')

/** The files that a host tries for a path from the site's root, in order. */
export function addressesTriedFor(path: string): string[] {
  const name = path.replace(/^\/+|\/+$/g, '').replace(/^\.$/, '')
  if (name === '') return ['index.html']
  return path.endsWith('/') ? [`${name}/index.html`, `${name}.html`] : [name, `${name}.html`, `${name}/index.html`]
}

export const isSafeAddress = (address: string): boolean =>
  !/(^|\/)(\.{0,2}|\.git)(\/|$)|[\\\p{Cc}]|^[a-z]:\//iu.test(address)

/** A path as a config or front matter must spell it, so that it is no pattern and has no query. */
export const asPlainPath = (path: string): string =>
  path.replace(/[%?#*:{]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)

/** Leaves a `%` that encodes nothing as it is. */
export function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run)
    } catch {
      return run
    }
  })
}

export const isExternal = (link: string): boolean => /^\s*(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link)

/** Splits a link into its path, and its query and fragment. */
export function splitLink(link: string): [path: string, suffix: string] {
  const at = link.search(/[?#]|$/)
  return [link.slice(0, at), link.slice(at)]
}
