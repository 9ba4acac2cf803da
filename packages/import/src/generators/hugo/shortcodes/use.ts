import type { Place } from '../../../findings.ts'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { type Arguments, blockEdit, dedent, indentAt, opening, standsAlone } from '../../../text/markdown.ts'
import type { HugoPage } from '../content/page.ts'
import type { References } from '../content/references.ts'
import type { Site } from '../site/site.ts'
import type { Template } from './own.ts'
import { innerOf, type Shortcode, wholeOf } from './tokenizer.ts'

/** What converting a body needs to know, and what it finds that the site needs. */
export interface Context {
  site: Site
  references: References
  /** The pages that come over as pages. */
  kept: ReadonlySet<HugoPage>
  /** Sources that pages include as Markdown, each with a page that does. */
  included: Map<string, HugoPage>
  /** The views that the converted text calls, by name. */
  views: Map<string, string>
  /** The templates of shortcodes that have been read, by source. */
  templates: Map<string, Template>
  packages: Set<string>
}

/** It gives nothing for a shortcode that only shares the name of the one that it knows. */
export type Converter = (use: Use) => Edit[] | undefined

/** One use of a shortcode, with the ways to put Hyde's syntax in its place. */
export class Use {
  constructor(
    readonly context: Context,
    readonly page: HugoPage,
    readonly body: Body,
    readonly shortcode: Shortcode,
  ) {}

  get place(): Place {
    return this.body.placeOf(this.shortcode.open.start)
  }

  get typed(): string {
    return this.body.slice(wholeOf(this.shortcode))
  }

  /** What it holds, without the indentation and the blank lines around that. */
  get inner(): string {
    const indent = indentAt(this.body, this.shortcode.open.start)
    const text = this.body.slice(innerOf(this.shortcode))
    const unquoted = indent.includes('>') ? text.replaceAll(`\n${indent.trimEnd()}`, '\n') : text
    return dedent(unquoted.replace(/^\s*\n/, '').trimEnd())
  }

  get standsAlone(): boolean {
    return standsAlone(this.body, wholeOf(this.shortcode))
  }

  /** No block can stand in a table or a heading. */
  get isConfined(): boolean {
    return /^[\s>]*(\||#{1,6} )/.test(this.body.slice(this.body.lineAround(this.shortcode.open.start)))
  }

  get isInHtml(): boolean {
    const { start } = this.shortcode.open
    return this.body.nodes('html').some((node) => rangeOf(node).start <= start && start < rangeOf(node).end)
  }

  /** The first of some arguments that is given. Positions count from 0. */
  get(...keys: (string | number)[]): string | undefined {
    const entries = Object.entries(this.shortcode.args)
    return keys.map((key) => entries.find(([name]) => name.toLowerCase() === String(key))?.[1]).find(Boolean)
  }

  isOn(...keys: (string | number)[]): boolean {
    return /^(true|1|open|yes)$/i.test(this.get(...keys) ?? '')
  }

  /** Puts text in the place of all of it. */
  asText(text: string): Edit[] {
    return [{ ...wholeOf(this.shortcode), text }]
  }

  asBlock(block: string): Edit[] | undefined {
    return this.isConfined ? undefined : [blockEdit(this.body, wholeOf(this.shortcode), block)]
  }

  /** HTML without blank lines, which would end it. */
  asHtml(html: string): Edit[] {
    if (!this.standsAlone || this.isInHtml) return this.asText(html.replace(/\s*\n\s*/g, ' '))
    return [blockEdit(this.body, wholeOf(this.shortcode), html.replace(/\n\s*\n/g, '\n'), { apart: true })]
  }

  /** Replaces its tags, and leaves what it holds where it is. */
  around(before: string, after: string): Edit[] {
    const { open, close } = this.shortcode
    return close
      ? [
          { ...open, text: before },
          { ...close, text: after },
        ]
      : this.asText(before + after)
  }

  /** `text` is the content of one that holds none. */
  asContainer(name: string, title = '', args: Arguments = {}, text = ''): Edit[] | undefined {
    const { open, close } = this.shortcode
    const first = opening(name, title, args)
    if (!close) return this.asBlock(text ? `${first}\n${text}\n${text.endsWith('>') ? '\n' : ''}:::` : `${first} :::`)
    if (this.isConfined) return undefined
    const last = /(^\s*<.*|>)\s*$/.test(this.inner.slice(this.inner.lastIndexOf('\n\n') + 1)) ? { apart: true } : {}
    // Right below the opening line, a colon would start a definition of that line.
    const colon = this.inner.startsWith(': ') ? this.body.text.indexOf(':', open.end) : undefined
    return [
      blockEdit(this.body, open, text ? `${first}\n${text}\n` : first),
      ...(colon === undefined ? [] : [{ start: colon, end: colon, text: '\\' }]),
      blockEdit(this.body, close, ':::', last),
    ]
  }
}
