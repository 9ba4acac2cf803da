import {
  Context,
  type FS,
  Liquid,
  type Parser,
  Tag,
  type TagToken,
  type Template,
  type TopLevelToken,
  TypeGuards,
  toValueSync,
} from 'liquidjs'
import type { Entry } from '../site/entries.ts'
import type { Site } from '../site/site.ts'
import { registerFilters, toHtml } from './filters.ts'
import { Marks } from './marks.ts'
import { newRun, type Report, type Run } from './run.ts'
import { endsOf, tokensOf } from './tokens.ts'
import { Variables } from './variables.ts'

/** One use of a tag that is not Liquid's own. */
export interface Call {
  name: string
  args: string
  /** What it encloses, already rendered. */
  content?: string
  context: Context
}

const LIMITS = { renderLimit: 20_000, memoryLimit: 1e8 }
const MAX_OUTPUT = 8_000_000
const MAX_DEPTH = 40
/** Jekyll has the first in another form, and lacks the others. */
const REPLACED_TAGS = ['include', 'render', 'layout', 'block']

const refuse = (): never => {
  throw new Error('Liquid reads no files by itself')
}
const NO_FILES: FS = { exists: refuse, existsSync: refuse, readFile: refuse, readFileSync: refuse, resolve: refuse }

/** Runs Liquid on the site's values. Every tag that is not Liquid's own goes to `onTag`. */
export class Templates {
  readonly site: Site
  readonly marks: Marks = new Marks()
  readonly #onTag: (call: Call, templates: Templates) => string
  readonly #liquid: Liquid
  readonly #variables: Variables
  readonly #parsed = new Map<string, Template[]>()
  readonly #contents = new Map<string, string>()
  readonly #runs: Run[] = []
  #depth = 0

  constructor(site: Site, onTag: (call: Call, templates: Templates) => string) {
    this.site = site
    this.#onTag = onTag
    const dates = { preserveTimezones: true, locale: 'en-US' }
    this.#liquid = new Liquid({ ...LIMITS, ...dates, fs: NO_FILES, relativeReference: false })
    for (const name of REPLACED_TAGS) this.#registerTag(name)
    registerFilters(this.#liquid, site, this.marks)
    this.#variables = new Variables(site, this)
  }

  get run(): Run {
    return this.#runs.at(-1) as Run
  }

  readonly report: Report = (topic, message, value, hint) => {
    const { place } = this.run
    if (place) this.site.findings.add(topic, message, { ...place, value, hint })
  }

  /** All that a task renders in its context shares the variables that it assigns. */
  within<Result>(run: Run, task: (context: Context) => Result): Result {
    const liquid = this.#liquid
    this.#runs.push(run)
    try {
      return task(new Context(this.#variables.of(run.entry), liquid.options, { sync: true }, { liquid }))
    } finally {
      this.#runs.pop()
    }
  }

  /** Throws if the text is not valid Liquid, or goes over a limit. */
  render(text: string, context: Context): string {
    try {
      if (++this.#depth > MAX_DEPTH) throw new Error('includes are nested too deeply')
      const output = String(toValueSync(this.#liquid.renderer.renderTemplates(this.#parse(text), context)))
      if (output.length > MAX_OUTPUT) throw new Error('the output is too long')
      return output
    } finally {
      this.#depth--
    }
  }

  /** A whole text without marks, or nothing if it fails. */
  tryToRender(text: string, run: Run): string | undefined {
    try {
      return this.marks.withFallbacks(this.within(run, (context) => this.render(text, context)))
    } catch {
      return undefined
    }
  }

  evaluate(expression: string, context: Context): unknown {
    return this.#liquid.evalValueSync(expression, context)
  }

  contentOf(entry: Entry, text: string): string {
    const key = `${text.length} ${entry.source}`
    if (!this.#contents.has(key)) {
      const rendered = /\{[{%]/.test(text) ? this.tryToRender(text, newRun(entry, { skipsContent: true })) : text
      this.#contents.set(key, entry.format === 'markdown' ? toHtml(rendered ?? text) : (rendered ?? text))
    }
    return this.#contents.get(key) as string
  }

  #parse(text: string): Template[] {
    const known = this.#parsed.get(text)
    if (known) return known
    let strict = ''
    let done = 0
    for (const { name, args, start, end } of tokensOf(text)) {
      if (name && !/^(end|els|when$)/.test(name) && !Object.hasOwn(this.#liquid.tags, name)) this.#registerTag(name)
      for (const [, filter = ''] of args.matchAll(/\|\s*([a-z]\w*)/gi)) this.#ensureFilter(filter)
      if (!/^(if|elsif|unless|assign|for|case|when)$/.test(name ?? '')) continue
      // Ruby overlooks the braces in `{% if {{ a }} %}`, and many sites rely on that.
      strict += text.slice(done, start) + text.slice(start, end).replace(/("[^"]*"|'[^']*')|\{\{|\}\}/g, '$1')
      done = end
    }
    const templates = this.#liquid.parse(strict + text.slice(done))
    this.#parsed.set(text, templates)
    return templates
  }

  #ensureFilter(name: string): void {
    if (Object.hasOwn(this.#liquid.filters, name)) return
    this.#liquid.registerFilter(name, (value: unknown) => {
      const message = "This filter is not one of Jekyll's own, so its value was left as it is."
      this.report('content', message, name, 'Check the text there.')
      return value
    })
  }

  #registerTag(name: string): void {
    const call = (use: Call): string => this.#onTag(use, this)
    class OtherTag extends Tag {
      readonly #inner: Template[] | undefined

      constructor(token: TagToken, following: TopLevelToken[], liquid: Liquid, parser: Parser) {
        super(token, following, liquid)
        const names = [token, ...following].map((each) => ({
          name: TypeGuards.isTagToken(each) ? each.name : undefined,
        }))
        const end = endsOf(names).get(0)
        if (end !== undefined) this.#inner = parser.parseTokens(following.splice(0, end).slice(0, -1))
      }

      render(context: Context): string {
        const content = this.#inner && String(toValueSync(this.liquid.renderer.renderTemplates(this.#inner, context)))
        return call({ name, args: this.token.args.trim(), content, context })
      }
    }
    this.#liquid.registerTag(name, OtherTag)
  }
}
