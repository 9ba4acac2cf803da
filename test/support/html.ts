import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import { REPOSITORY } from './run.ts'

const { DomUtils, parseDocument } = createRequire(join(REPOSITORY, 'packages/core/'))('htmlparser2')

/** The elements of that name, within the first element that has the class if one is given. Each has `text` and its attributes. */
export function elementsIn(html, name, withinClass?) {
  const all = parseDocument(html).children
  const hasClass = ({ attribs }) => attribs.class?.split(' ').includes(withinClass)
  const within = withinClass ? (DomUtils.findOne(hasClass, all)?.children ?? []) : all
  const found = DomUtils.getElementsByTagName(name, within)
  return found.map((element) => ({ ...element.attribs, text: DomUtils.textContent(element).trim() }))
}

/** Where a link in a page leads, as a path from the site's root. */
export const targetOf = (link, page) =>
  /^(\w+:|\/|#)/.test(link) ? link : posix.join(posix.dirname(page), decodeURIComponent(link))

/** The targets of the links in a part of a page, less those of headings. */
export const linksIn = (outputs, page, withinClass = 'prose') =>
  elementsIn(outputs[page], 'a', withinClass)
    .filter((link) => link.class !== 'permalink')
    .map(({ href }) => targetOf(href, page))

export const imagesIn = (outputs, page) => elementsIn(outputs[page], 'img').map(({ src }) => targetOf(src, page))

export const pagesOf = (outputs) =>
  Object.keys(outputs)
    .filter((path) => path.endsWith('.html'))
    .sort()
