import { posix } from 'node:path'
import { asText, asTexts, isData } from '../../../source/data.ts'
import { isOn } from '../site/config.ts'
import { type HugoPage, nameOf, pathKey, sectionOf } from './page.ts'
import { expandPattern, patternFor, sanitise } from './permalinks.ts'

const tidy = (path: string): string => posix.join('/', path, '.').slice(1)

/** Whether pages are files such as `a.html`, and not folders. */
export function isUgly(page: HugoPage): boolean {
  const { uglyurls } = page.language.config
  return isOn(isData(uglyurls) ? uglyurls[pathKey(sectionOf(page))] : uglyurls)
}

export function addressOf(page: HugoPage): string {
  const { prefix, config } = page.language
  if (page.kind === 'home') return `${prefix}index.html`
  const url = asText(page.params.url)
  if (url !== undefined && !url.includes('://')) {
    const path = url.includes(':') ? expandPattern(url, page) : url
    const file = path.endsWith('/') || !path.includes('.') ? `${path}/index.html` : path
    return tidy(path.startsWith('/') || path.startsWith(prefix) ? file : prefix + file)
  }

  const pattern = patternFor(page)
  const spelled = (path: string): string => (isOn(config.disablepathtolower) ? path : pathKey(path))
  const name = (page.kind === 'page' && page.slug) || spelled(nameOf(page))
  const path = pattern ? expandPattern(pattern, page) : `${spelled(posix.dirname(page.path))}/${name}`
  const stem = tidy(path)
  const isFile =
    stem !== '' && ((isUgly(page) && (page.kind === 'page' || page.kind === 'term')) || (!pattern && name === 'index'))
  const file = isFile ? `${stem}.html` : `${stem}/index.html`
  return (
    prefix +
    tidy(
      file
        .split('/')
        .map((part) => sanitise(part, config))
        .join('/'),
    )
  )
}

/** The folder of a page's resources and later pages. It is empty or ends in a slash. */
export const folderOf = ({ address }: HugoPage): string =>
  /(^|\/)index\.html$/.test(address) ? address.slice(0, -'index.html'.length) : `${address.replace(/\.\w+$/, '')}/`

/** The path from the site's root by which an address is linked. */
export const linkTo = (address: string): string =>
  encodeURI(`/${address.replace(/(^|\/)index\.html$/, '$1')}`).replace(/[#?]/g, encodeURIComponent)

export function aliasesOf(page: HugoPage): string[] {
  const { prefix } = page.language
  return asTexts(page.params.aliases)
    .flatMap((alias) => {
      if (alias.includes('://')) return []
      const isFile = /\.html?$/.test(alias)
      const ending = isFile ? '' : isUgly(page) ? '.html' : '/'
      const from = (folder: string): string => `/${tidy(`${folder}/${alias}`)}${ending}`
      if (!alias.startsWith('/')) return [from(`${folderOf(page)}..`)]
      // Newer versions put the language before an alias, and older ones do not.
      return prefix === '' || alias.startsWith(`/${prefix}`) ? [from('')] : [from(prefix), from('')]
    })
    .filter((path) => path !== '//')
}
