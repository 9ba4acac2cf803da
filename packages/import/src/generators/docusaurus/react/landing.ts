import { asText, type Data } from '../../../source/data.ts'
import { textOf } from './attributes.ts'
import { type Child, elementsIn, isElement, plainTextOf, type Rendered } from './render.ts'
import type { LinkWriter } from './to-markdown.ts'

const hasClass = ({ props }: Rendered, name: RegExp): boolean => name.test(asText(props.className) ?? '')
const isHeading = ({ tag }: Rendered): boolean => /^h[1-6]$/.test(tag)
const isImage = ({ tag, props }: Rendered): boolean => tag === 'img' && textOf(props.src) !== undefined
const holdsLink = (element: Rendered): boolean => elementsIn(element.children).some(({ tag }) => tag === 'a')

/** Takes a home page's headline and its row of features out of its elements, and gives them as front matter. */
export function takeLanding(children: Child[], link: LinkWriter): Data {
  const hero = takeHero(children, link)
  const features = hero && takeFeatures(children, link)
  return { ...(hero && { hero }), ...(features && { features }) }
}

/** An element that is taken stays in its place, but shows nothing. */
function take(element: Rendered): void {
  Object.assign(element, { tag: 'span', props: {}, children: [] })
}

function takeHero(children: Child[], link: LinkWriter): Data | undefined {
  const all = elementsIn(children)
  const headline = all.find((element) => /^h[12]$/.test(element.tag) && plainTextOf(element) !== '')
  // A heading further down the page is that of a section.
  if (!headline || all.slice(0, all.indexOf(headline)).filter(({ tag }) => tag === 'p').length > 1) return undefined
  const around = all.filter((element) => elementsIn(element.children).includes(headline))
  const banner =
    around.find((element) => element.tag === 'header' || hasClass(element, /hero|banner/i)) ?? around.at(-1)
  const inside = elementsIn(banner?.children ?? children)
  const next = inside.findIndex(
    (element) => isHeading(element) && inside.indexOf(element) > inside.indexOf(headline) + 1,
  )
  const parts = next === -1 ? inside : inside.slice(0, next)
  const text = parts
    .slice(parts.indexOf(headline) + 1)
    .find((element) => /^(p|h2)$/.test(element.tag) && !holdsLink(element))
  const image = parts.find(isImage)
  const buttons = parts.filter(
    (element) =>
      element.tag === 'a' && hasClass(element, /button|btn/i) && textOf(element.props.href) && plainTextOf(element),
  )
  const hero = {
    title: plainTextOf(headline),
    text: (text && plainTextOf(text)) || undefined,
    image: image && link(textOf(image.props.src) ?? ''),
    actions: buttons.map((button) => ({ label: plainTextOf(button), link: link(textOf(button.props.href) ?? '') })),
  }
  for (const element of [headline, text, image, ...buttons]) if (element) take(element)
  return withoutBlanks(hero)
}

function takeFeatures(children: Child[], link: LinkWriter): Data[] | undefined {
  const row = elementsIn(children).find((element) => element.children.length > 1 && element.children.every(isFeature))
  return row?.children.filter(isElement).map((card) => {
    const parts = elementsIn([card])
    const [heading, image] = [parts.find(isHeading) as Rendered, parts.find(isImage)]
    const title = plainTextOf(heading)
    const icon = image && link(textOf(image.props.src) ?? '')
    const href = card.tag === 'a' ? textOf(card.props.href) : undefined
    take(heading)
    for (const part of parts) if (/^(p|div|li)$/.test(part.tag)) part.children.push(' ')
    const feature = { title, text: plainTextOf(card) || undefined, icon, link: href && link(href) }
    take(card)
    return withoutBlanks(feature)
  })
}

/** A feature's words are plain text, so a card with links or code in it stays in the body. */
function isFeature(child: Child): boolean {
  const parts = isElement(child) ? elementsIn(child.children) : []
  const [heading, ...more] = parts.filter(isHeading)
  const isPlain = !parts.some(({ tag }) => /^(a|pre|table|iframe|video|markdown|include)$/.test(tag))
  return isPlain && more.length === 0 && parts.filter(isImage).length < 2 && !!heading && plainTextOf(heading) !== ''
}

const withoutBlanks = (data: Data): Data =>
  Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined && String(value) !== ''))
