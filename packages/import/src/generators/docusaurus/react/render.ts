import { isFunction, JsxElement, type Scripts, Unknown } from '../../../script/index.ts'
import { asData, asText, type Data } from '../../../source/data.ts'
import { SITE_ALIAS } from '../site.ts'
import { textOf } from './attributes.ts'

/** An HTML element, or else `markdown` with that as its text, or `include` with a `src`. */
export interface Rendered {
  tag: string
  props: Data
  children: Child[]
}

export type Child = Rendered | string

const MAX_DEPTH = 100
const MAX_ELEMENTS = 20_000
const WRAPPER = /^(@theme\/(Tabs|MDXContent|Admonition)|react|framer-motion|@docusaurus\/(ErrorBoundary|theme-common))/

/** The name of a component that comes with Docusaurus or its theme, such as `Link`. */
export const builtInName = (module: string | undefined): string | undefined =>
  /^@(?:theme(?:-original|-init)?|docusaurus)\/(\w+)$/.exec(module ?? '')?.[1]

/** The image of an `IdealImage` or a `ThemedImage`. */
export const imageOf = ({ img, sources, src }: Data): string | undefined =>
  textOf(img) ?? textOf(asData(sources).light) ?? textOf(src)

/** Works out the elements that JSX gives when a page first shows. */
export class Rendering {
  /** What could not be worked out. */
  readonly gaps: Unknown[] = []
  readonly head: { title?: string; description?: string; redirect?: string } = {}
  readonly #scripts: Scripts
  #count = 0

  constructor(scripts: Scripts) {
    this.#scripts = scripts
  }

  render(value: unknown, depth = 0): Child[] {
    if (Array.isArray(value)) return value.flatMap((item) => this.render(item, depth + 1))
    if (typeof value === 'string' || typeof value === 'number') return [String(value)]
    if (value instanceof Unknown) this.gaps.push(value)
    if (!(value instanceof JsxElement)) return []
    if (depth < MAX_DEPTH && ++this.#count < MAX_ELEMENTS) return this.#element(value, depth + 1)
    this.gaps.push(new Unknown(value.place, `<${value.name}>`))
    return []
  }

  #element(element: JsxElement, depth: number): Child[] {
    const { type, props, name, place } = element
    const inner = (): Child[] => this.render(props.children, depth)
    const as = (tag: string, more: Data = {}): Child[] => [{ tag, props: { ...props, ...more }, children: inner() }]
    const file = textOf(type)
    if (file?.startsWith(SITE_ALIAS)) return as(/\.mdx?$/.test(file) ? 'include' : 'img', { src: file })
    if (typeof type === 'string') return type === '' ? inner() : as(type)
    if (isFunction(type)) {
      const result = this.#scripts.call(type, props)
      return result instanceof Unknown ? [...this.render(result), ...inner()] : this.render(result, depth)
    }

    const module = type instanceof Unknown ? (type.module ?? '') : ''
    switch (builtInName(module) ?? module) {
      case 'Layout':
        Object.assign(this.head, { title: asText(props.title), description: asText(props.description) })
        return inner()
      case 'Head':
        return []
      case 'router':
        this.head.redirect = asText(props.to)
        return []
      case 'Link':
        return as('a', { href: props.to ?? props.href, to: undefined })
      case 'Heading':
        return as(asText(props.as) ?? 'h2')
      case 'CodeBlock':
        return as('pre')
      case 'IdealImage':
      case 'ThemedImage':
        return as('img', { src: imageOf(props) })
      case 'TabItem':
        return [{ tag: 'h3', props: {}, children: this.render(props.label ?? props.value) }, ...as('div')]
      case 'react-markdown':
      case 'markdown-to-jsx':
        return as('markdown')
      default:
        if (!WRAPPER.test(module) || props.children === undefined) this.gaps.push(new Unknown(place, `<${name}>`))
        return as(/\.([a-z]\w*)$/.exec(name)?.[1] ?? 'span')
    }
  }
}

export const isElement = (child: Child): child is Rendered => typeof child !== 'string'

export const elementsIn = (children: Child[]): Rendered[] =>
  children.filter(isElement).flatMap((element) => [element, ...elementsIn(element.children)])

export const rawTextOf = (child: Child): string =>
  typeof child === 'string' ? child : child.tag === 'br' ? ' ' : child.children.map(rawTextOf).join('')

export const plainTextOf = (child: Child): string => rawTextOf(child).replace(/\s+/g, ' ').trim()
