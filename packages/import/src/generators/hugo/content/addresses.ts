import { posix } from 'node:path'
import { encodePath } from '@hyde/core'
import { asText, asTexts, isData } from '../../../source/data.ts'
import { isOn } from '../site/config.ts'
import { SINCE } from '../site/version.ts'
import { type HugoPage, nameOf, pathKey, sectionOf } from './page.ts'
import { expandPattern, patternFor, sanitise } from './permalinks.ts'

const tidy = (path: string): string => posix.join('/', path, '.').slice(1)

/** Whether pages are files such as `a.html`, and not folders. */
export function isUgly(page: HugoPage): boolean {
  const { uglyurls } = page.language.config
  return isOn(isData(uglyurls) ? uglyurls[pathKey(sectionOf(page))] : uglyurls)
}

/** Without a version, it follows the newest. */
export function addressOf(page: HugoPage, version: number = page.language.version ?? Infinity): string {
  const { prefix, config } = page.language
  if (page.kind === 'home') return `${prefix}index.html`
  const url = asText(page.params.url)
  if (url !== undefined && !url.includes('://')) {
    const path = url.includes(':') ? expandPattern(url, page) : url
    // Hugo writes `/v1.0` and `/a.php` as files, which Hyde does not. Hosts answer for them with the folder of that name.
    const file = /\.html?$/i.test(path) ? path : `${path}/index.html`
    return tidy(path.startsWith('/') || path.startsWith(prefix) ? file : prefix + file)
  }

  const pattern = patternFor(page)
  const isAsTyped = isOn(config.disablepathtolower) || version < SINCE.hyphenForEachSpace
  const spelled = (path: string): string => (isAsTyped ? path : pathKey(path))
  const name = (page.kind === 'page' && page.slug) || spelled(nameOf(page))
  const path = pattern ? expandPattern(pattern, page) : `${spelled(posix.dirname(page.path))}/${name}`
  const cleaned = tidy(
    tidy(path)
      .split('/')
      .map((part) => sanitise(part, config))
      .join('/'),
  )
  const stem =
    version < SINCE.keptHyphens
      ? cleaned.replace(/-+/g, '-').replace(pattern ? /(?<=^|\/)-|-(?=$|\/)/g : /^-/, '')
      : cleaned
  const canBeFile = page.kind === 'page' || page.kind === 'term' || version < SINCE.uglySectionFolders
  const isFile = stem !== '' && ((isUgly(page) && canBeFile) || (!pattern && name === 'index'))
  return prefix + tidy(isFile ? `${stem}.html` : `${stem}/index.html`)
}

/** If a site does not say which version builds it, a page may have been at the address that an older one gave it. */
export function olderAddressesOf(page: HugoPage): string[] {
  if (page.language.version !== undefined) return []
  const older = [SINCE.keptHyphens, SINCE.hyphenForEachSpace].map((version) => addressOf(page, version - 1))
  return [...new Set(older)].filter((address) => address !== page.address)
}

/** The folder of a page's resources and later pages. It is empty or ends in a slash. */
export const folderOf = ({ address }: HugoPage): string =>
  /(^|\/)index\.html$/.test(address) ? address.slice(0, -'index.html'.length) : `${address.replace(/\.\w+$/, '')}/`

/** The path from the site's root by which an address is linked. */
export const linkTo = (address: string): string => encodePath(`/${address.replace(/(^|\/)index\.html$/, '$1')}`)

export function aliasesOf(page: HugoPage): string[] {
  const { prefix, version } = page.language
  const aliases = asTexts(page.params.aliases).filter((alias) => !alias.includes('://'))
  const paths = aliases.flatMap((alias) => {
    const ending = /\.html?$/.test(alias) ? '' : isUgly(page) ? '.html' : '/'
    const from = (folder: string): string => `/${tidy(`${folder}/${alias}`)}${ending}`
    if (!alias.startsWith('/')) return [from(`${folderOf(page)}..`)]
    if (version !== undefined) return [from(version < SINCE.aliasesInLanguage ? '' : prefix)]
    return alias.startsWith(`/${prefix}`) ? [from('')] : [from(prefix), from('')]
  })
  return paths.filter((path) => path !== '//')
}
