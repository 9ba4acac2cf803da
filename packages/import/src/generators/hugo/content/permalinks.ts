import { asData, asText, type Data, isData } from '../../../source/data.ts'
import { isOn } from '../site/config.ts'
import { targetTest } from './cascade.ts'
import { datePart } from './dates.ts'
import { type HugoPage, nameOf, pathKey, sectionOf } from './page.ts'

/** What Hugo keeps of a text in a path. Spaces between words become a hyphen, unless one is there already. */
export function sanitise(text: string, config: Data): string {
  const plain = isOn(config.removepathaccents)
    ? text
        .normalize('NFD')
        .replace(/\p{Mn}/gu, '')
        .normalize('NFC')
    : text
  const kept = plain
    .replace(/%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]/giu, '')
    .trim()
    .replace(/(-?)\s+(?=(-?))/g, (_, before, after) => before || (after ? '' : '-'))
  return isOn(config.disablepathtolower) ? kept : kept.toLowerCase()
}

/** The pattern that `permalinks` has for a page, in any of the three forms of that setting. */
export function patternFor(page: HugoPage): string | undefined {
  const { permalinks } = page.language.config
  if (Array.isArray(permalinks))
    return asText(permalinks.map(asData).find(({ target }) => targetTest(asData(target))(page))?.pattern)
  const byKind = asData(permalinks)[page.kind]
  const flat = page.kind === 'page' || page.kind === 'term' ? asData(permalinks) : {}
  const patterns = Object.entries({ ...flat, ...(isData(byKind) && byKind) }).filter(([, pattern]) => asText(pattern))
  const path = `${pathKey(page.path)}/`
  const fitting = patterns.filter(([key]) => {
    const section = pathKey(key.replace(/^[ /]+|[ /]+$/g, ''))
    return section === '' ? sectionOf(page) === '' : path.startsWith(`${section}/`) && sectionOf(page) !== ''
  })
  return page.kind === 'home' ? undefined : asText(fitting.sort(([a], [b]) => b.length - a.length)[0]?.[1])
}

export function expandPattern(pattern: string, page: HugoPage): string {
  const expanded = pattern.replace(/\\:|:(\w+)(?:\[(.+?)\])?/g, (whole, token?: string, slice?: string) =>
    token === undefined ? ':' : (tokenValue(token, slice, page) ?? datePart(token, page.date?.clock) ?? whole),
  )
  try {
    return decodeURIComponent(expanded)
  } catch {
    return expanded
  }
}

function tokenValue(token: string, slice: string | undefined, page: HugoPage): string | undefined {
  const clean = (text = ''): string => sanitise(text, page.language.config)
  const slugOrTitle = (each: HugoPage): string =>
    clean(each.slug ?? asText(each.params.title) ?? (each.hasFile ? '' : nameOf(each)))
  const fileName = page.kind === 'page' ? nameOf(page) : ''
  const sections: HugoPage[] = []
  for (let list = page.kind === 'page' ? page.parent : page; list?.parent; list = list.parent) sections.unshift(list)

  switch (token) {
    case 'title':
      return clean(asText(page.params.title))
    case 'slug':
      return slugOrTitle(page)
    case 'filename':
      return clean(fileName)
    case 'slugorfilename':
      return clean(page.slug ?? fileName)
    case 'contentbasename':
      return clean(nameOf(page))
    case 'slugorcontentbasename':
      return clean(page.slug ?? nameOf(page))
    case 'section':
      return sectionOf(page)
    case 'sections':
      return sliced(sections.at(-1)?.path.split('/') ?? [], slice)
    case 'sectionslug':
      return sections[0] ? slugOrTitle(sections[0]) : ''
    case 'sectionslugs':
      return sliced(sections.map(slugOrTitle), slice)
    default:
      return undefined
  }
}

/** Takes `1:`, `:last`, `last` and the like. */
function sliced(parts: string[], slice = ':'): string {
  const [from, to] = slice
    .split(':')
    .map((bound) => (bound === 'last' ? parts.length - 1 : bound ? Number(bound) : undefined))
  return (slice.includes(':') ? parts.slice(from, to) : parts.slice(from, (from ?? 0) + 1)).join('/')
}
