import type { CompiledTemplate } from 'edge.js/types'
import { HydeError } from '../../diagnostics/hyde-error.ts'
import { didYouMean } from '../../diagnostics/nearest.ts'
import type { Needs } from '../../kernel/parts.ts'
import type { HydePage } from '../../pages/hyde-page.ts'
import type { FrontMatter } from '../../sources/matter/front-matter.ts'
import { Engine } from './engine.ts'
import { isShortName, layoutCandidates, shortLayoutNames } from './layout-names.ts'
import { ViewFinder } from './view-finder.ts'
import { Vocabulary } from './words.ts'

type Data = Readonly<Record<string, unknown>>
type ViewNeeds = Needs<'config' | 'context' | 'diagnostics' | 'extensions' | 'project' | 'scopes' | 'tracer'>
type TemplateSource = { source: string; file: string; line?: number }

/** The slots of the core's layouts. A layout of your own may have others. */
export type SlotName =
  'head' | 'header' | 'sidebar' | 'beforeContent' | 'afterContent' | 'footer' | 'scripts' | (string & {})

/** A view's name, or a function that returns HTML for the page. */
export type SlotFiller = string | ((page: HydePage) => string | undefined | Promise<string | undefined>)

const PAGE_VARIABLES = ['page', 'route', 'routeKey', 'config', 'content']

/** The site's Edge views, their globals and their slots. */
export class Views {
  /** @internal */
  readonly finder: ViewFinder
  /** @internal */
  readonly vocabulary: Vocabulary
  readonly #needs: ViewNeeds
  readonly #engine: Engine
  readonly #slots = new Map<string, { priority: number; fill(page: HydePage): Promise<string | undefined> }[]>()

  /** @internal */
  constructor(needs: ViewNeeds) {
    this.#needs = needs
    this.vocabulary = new Vocabulary(needs)
    this.finder = new ViewFinder(needs.project, needs.tracer)
    this.#engine = new Engine(
      {
        locate: (name) => {
          const path = this.finder.find(name)
          if (path === undefined) throw this.notFound(name)
          return needs.project.shown(path)
        },
        read: (file) => needs.project.readText(file),
        warn: (message, details) => needs.diagnostics.warn(message, details),
        components: needs.tracer.memoize(() => this.finder.names('components')),
      },
      needs.tracer,
    )
    this.#engine.globals.slot = (name: string): Promise<string> => this.renderSlot(name)
  }

  /** The words that layouts print, in the language of the current scope. Views see them as `words`. */
  get words(): Readonly<Record<string, string>> {
    return this.vocabulary.of(this.#needs.scopes.current)
  }

  /** A word with its `{name}` placeholders filled, in the plural form that `count` or else the first number asks for. */
  word(key: string, values: Data = {}): string {
    return this.vocabulary.fill(key, values)
  }

  /** Makes a folder's views `namespace::name`. A site overrides them in `resources/views/vendor/<namespace>`. */
  addNamespace(namespace: string, directory: URL | string): void {
    if (!/^[\w-]+$/.test(namespace)) {
      throw new HydeError(`"${namespace}" cannot be a view namespace.`, { hint: 'Use letters, digits, - and _.' })
    }
    this.#needs.extensions.record('views', `${namespace}::`)
    this.finder.add(namespace, this.#needs.project.path(directory))
  }

  /** Adds views with plain names. The site's own `resources/views` comes first. */
  addDirectory(directory: URL | string): void {
    this.#needs.extensions.record('views', 'without a namespace')
    this.finder.add('', this.#needs.project.path(directory))
  }

  addGlobal(name: string, value: unknown): void {
    if (PAGE_VARIABLES.includes(name) || name === 'slot' || name === 'words') {
      throw new HydeError(`"${name}" is already a variable of every view.`, { hint: 'Give the global another name.' })
    }
    this.#needs.extensions.record('globals', name)
    this.#engine.globals[name] = value
  }

  /** Adds English words by their keys. A site translates them with `translations` in its config. */
  addWords(defaults: Readonly<Record<string, string>>): void {
    this.vocabulary.add(defaults)
  }

  /** Adds to a slot of the layouts. A lower priority comes first; the default is 500. */
  addToSlot(slot: SlotName, filler: SlotFiller, { priority = 500 }: { priority?: number } = {}): void {
    this.#needs.extensions.record('slots', slot)
    const fill = this.#needs.extensions.bind((page: HydePage) =>
      typeof filler === 'string' ? this.render(filler) : filler(page),
    )
    const fillers = [...(this.#slots.get(slot) ?? []), { priority, fill }]
    fillers.sort((a, b) => a.priority - b.priority)
    this.#slots.set(slot, fillers)
  }

  has(name: string): boolean {
    return this.finder.find(name) !== undefined
  }

  /** The view that `layout` in front matter means. `default` is `template`, unless the site has such a layout. */
  findLayout(name: string, template: string): string | undefined {
    return layoutCandidates(name).find((view) => this.has(view)) ?? (name === 'default' ? template : undefined)
  }

  /** The names of all views, or of those in one folder of each namespace. */
  names(folder = ''): string[] {
    return this.finder.names(folder)
  }

  /** The absolute path of the file that a view's name stands for. */
  fileOf(name: string): string | undefined {
    return this.finder.find(name)
  }

  /** Renders a view, which also sees the globals and the page being rendered. */
  async render(name: string, data: Data = {}): Promise<string> {
    return this.#run(this.#engine.compile(name), data)
  }

  /** @internal What extensions have put in a slot for the page being rendered. Views call it as `slot(name)`. */
  async renderSlot(slot: string): Promise<string> {
    const page = this.#needs.context.current.route?.page
    let html = ''
    for (const { fill } of page ? (this.#slots.get(slot) ?? []) : []) {
      const part = (await fill(page as HydePage))?.trim()
      if (part) html += html ? `\n${part}` : part
    }
    return html
  }

  /** Renders a template that is given as text. Errors name `file`, in which the text starts at `line`. */
  async renderSource({ source, file, line = 1 }: TemplateSource, data: Data = {}): Promise<string> {
    // A comment that stands for the front matter keeps the line numbers true.
    const padded = line > 1 ? `{{--${'\n'.repeat(line - 2)}--}}\n${source}` : source
    return this.#run(this.#engine.compileSource(padded, file), data)
  }

  /** Front matter as variables, less the keys that would hide one of Hyde's own. */
  variablesFrom(matter: FrontMatter): Data {
    const isFree = (key: string): boolean =>
      !PAGE_VARIABLES.includes(key) && !/^([A-Z$]|(html|js|slot|words)$)/.test(key)
    return Object.fromEntries(Object.entries(matter.toJSON()).filter(([key]) => isFree(key)))
  }

  /** @internal */
  notFound(name: string): HydeError {
    const namespace = /^(.+)::/.exec(name)?.[1]
    const fix = namespace
      ? `Check that the package of "${namespace}::" is installed.`
      : `Create resources/views/${name}.edge.`
    return new HydeError(`There is no view "${name}".`, { hint: didYouMean(String(name), this.finder.names()) ?? fix })
  }

  /** @internal */
  layoutNotFound(name: string): HydeError {
    if (!isShortName(name)) return this.notFound(name)
    const known = shortLayoutNames(this.finder.names('layouts'))
    const fix = `Create resources/views/layouts/${name}.edge, or use one of: ${known.join(', ')}.`
    const hint = didYouMean(name, [...known, ...this.finder.names()]) ?? fix
    return new HydeError(`There is no view "${name}".`, { hint })
  }

  #run(compiled: CompiledTemplate, data: Data): Promise<string> {
    this.#needs.context.siteReads++
    const { route, pushed = new Map(), viewDepth = 0 } = this.#needs.context.current
    const { config } = this.#needs.scopes.current
    const shared = { page: route?.page, route, routeKey: route?.routeKey, config, words: this.words }
    const run = (): Promise<string> => this.#engine.run(compiled, shared, data, pushed, viewDepth)
    return this.#needs.context.run({ viewDepth: viewDepth + 1 }, run)
  }
}
