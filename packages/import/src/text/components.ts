import type { Findings } from '../findings.ts'
import type { ProjectFile } from '../old-site.ts'
import type { Body, Edit, Range } from './body.ts'
import { componentView, isImage, isLinkArgument, isTextArgument, type Usage } from './component-view.ts'
import {
  type Arguments,
  argumentName,
  blockEdit,
  destination,
  escapeMarkdown,
  htmlTag,
  opening,
  standsAlone,
} from './markdown.ts'

/** One use of a shortcode, an include or a component that Hyde has no equal of. */
export interface ComponentUse {
  name: string
  /** One without a name goes by its position: `0`, `1`. */
  args?: Arguments
  open: Range
  /** What lies between the two is its content, and stays where it is. */
  close?: Range
  /** The source that made it on the old site. */
  definedIn?: string
}

const BUILT_IN = /^(note|tip|info|important|warning|caution|danger|details|tabs?|code-group|steps|cards?)$/

/** Turns a site's own components into containers, each with a view for a person to fill in. */
export class Components {
  readonly #findings: Findings
  readonly #usages = new Map<string, Usage>()

  constructor(findings: Findings) {
    this.#findings = findings
  }

  /** The edits for one use. Within a line of text, where no container can stand, it becomes a `<span>`. */
  replace(body: Body, use: ComponentUse): Edit[] {
    const { open, close, args = {} } = use
    if (!standsAlone(body, { start: open.start, end: (close ?? open).end })) return this.#inline(body, use)
    const first = opening(this.#register(body, use), '', args)
    if (!close) return [blockEdit(body, open, `${first} :::`)]
    return [blockEdit(body, open, first), blockEdit(body, close, ':::')]
  }

  get views(): ProjectFile[] {
    return [...this.#usages].map(([name, usage]) => ({ path: viewPath(name), contents: componentView(name, usage) }))
  }

  #register(body: Body, { name: typed, args = {}, open, definedIn }: ComponentUse): string {
    const name = containerName(typed)
    const usage = this.#usages.get(name) ?? { typed, definedIn, args: new Map() }
    this.#usages.set(name, usage)
    for (const [key, value] of Object.entries(args)) {
      if (value === undefined) continue
      const values = usage.args.get(argumentName(key)) ?? []
      usage.args.set(argumentName(key), values)
      values.push(String(value))
    }
    this.#findings.add('component', `"${typed}" is now the container "${name}", with a plain view.`, {
      ...body.placeOf(open.start),
      hint: `Give it its looks in ${viewPath(name)}.${definedIn ? ` The old one is ${definedIn}.` : ''}`,
    })
    return name
  }

  #inline(body: Body, { name, args = {}, open, close }: ComponentUse): Edit[] {
    const className = containerName(name)
    this.#findings.add('component', `"${name}" stood within a line, so it is now a <span class="${className}">.`, {
      ...body.placeOf(open.start),
      hint: 'Its arguments are data attributes. Style it, or write what it stood for.',
    })
    const entries = Object.entries(args).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, String(value)] as const],
    )
    const data = entries.map(([key, value]) => [`data-${argumentName(key).toLowerCase()}`, value])
    // In a table, a bar would end the cell.
    const tag = htmlTag('span', { class: className, ...Object.fromEntries(data) }).replaceAll('|', '&#124;')
    if (close)
      return [
        { ...open, text: tag },
        { ...close, text: '</span>' },
      ]

    const image = entries.find(([, value]) => isImage(value))?.[1]
    const link = entries.find(([key, value]) => isLinkArgument(key, value))?.[1]
    const words = entries.filter(([key, value]) => isTextArgument(key, value)).map(([, value]) => value)
    const text = escapeMarkdown(words.join(' ').replace(/\s+/g, ' '))
    const shown = image
      ? `![${text}](${destination(image)})`
      : link
        ? `[${text || escapeMarkdown(link)}](${destination(link)})`
        : text
    return [{ ...open, text: `${tag}${shown}</span>` }]
  }
}

const viewPath = (name: string): string => `resources/views/blocks/${name}.edge`

/** `MyCard` and `my/card.html` give `my-card`. A view with a built-in container's name would replace that. */
function containerName(typed: string): string {
  const words = typed.replace(/\.(html?|md|liquid|vue|svg)$/i, '').replace(/([a-z\d])([A-Z])/g, '$1-$2')
  const name =
    words
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'component'
  return BUILT_IN.test(name) ? `own-${name}` : name
}
