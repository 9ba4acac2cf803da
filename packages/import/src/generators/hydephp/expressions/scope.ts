import type { OldConfig } from '../config.ts'
import { atom, type Js, safeName, type Type, Untranslatable } from '../edge/code.ts'
import type { Surroundings } from '../php/evaluate.ts'
import type { SiteCode } from '../php/site-code.ts'
import type { PhpNode } from '../php/syntax.ts'

/** What templates can ask of the site. */
export interface SiteFacts {
  config: OldConfig
  code: SiteCode
  /** Hyde's route key for each of HydePHP's. */
  routeKeys: ReadonlyMap<string, string>
  /** By the name of a page class: the code that gives its pages. */
  pageLists: ReadonlyMap<string, string>
  mediaFolder: string
  /** The names of the media files that the new site has. */
  media: ReadonlySet<string>
  /** Puts a value into the config's `params`, and gives the code that reads it. */
  param(path: string[], value: unknown): string
  /** Where a file of `resources/includes` is in the project, if there is one of this name. */
  include(name: string): string | undefined
}

/** What `$loop` tells. */
export interface Loop {
  index: string
  list: string
  outer?: Loop
}

/** HydePHP gives these to every view, and its own views pass on the others under these names. */
const USUAL: Readonly<Record<string, [code: string, type: Type]>> = {
  page: ['page', 'page'],
  route: ['route', 'route'],
  currentRoute: ['route', 'route'],
  routeKey: ['routeKey', 'string'],
  currentPage: ['routeKey', 'string'],
}
const USUAL_TYPES: Readonly<Record<string, Type>> = { post: 'page', content: 'html', paginator: 'paginator' }

/** The variables of one template, as they are at one place in it. */
export class Scope {
  readonly variables: Map<string, Js>
  /** Those whose value could not be translated. */
  readonly lost: Set<string>
  loop?: Loop
  /** The class that `self` means. */
  owner?: string
  /** What a function that is being translated will get, as when it is passed to a collection. */
  argumentType?: Type
  /** How many functions this lies in. None of them can `await`. */
  depth = 0
  /** Set when a part of an expression had to be left out. */
  readonly outcome: { isPartial: boolean }

  constructor(
    readonly site: SiteFacts,
    readonly surroundings: Surroundings,
    /** Translates an expression. It is given from outside, since the tables that it uses need it too. */
    readonly translateIn: (node: PhpNode, scope: Scope) => Js,
    outer?: Scope,
  ) {
    this.variables = new Map(outer?.variables)
    this.lost = new Set(outer?.lost)
    this.outcome = outer?.outcome ?? { isPartial: false }
  }

  translate(node: PhpNode): Js {
    return this.translateIn(node, this)
  }

  /** The scope of a function's body. */
  inner(): Scope {
    const { loop, owner, depth } = this
    return Object.assign(new Scope(this.site, this.surroundings, this.translateIn, this), {
      loop,
      owner,
      depth: depth + 1,
    })
  }

  read(name: string): Js {
    const known = this.variables.get(name)
    if (known) return known
    if (this.lost.has(name)) throw new Untranslatable(true)
    if (/^(_[A-Z]+|GLOBALS|__\w+|this|loop|app|errors|article)$/.test(name)) throw new Untranslatable()
    // The betas gave a page's HTML this name.
    if (name === 'markdown' && this.surroundings.file.includes('/vendor/hyde/')) return this.read('content')
    if (Object.hasOwn(USUAL, name)) return atom(...(USUAL[name] as [string, Type]))
    const type = Object.hasOwn(USUAL_TYPES, name) ? USUAL_TYPES[name] : undefined
    return atom(safeName(name), type ?? 'unknown', { isSure: false })
  }

  /** Notes that a variable now has a value of this kind, and gives its name in JavaScript. */
  define(name: string, { type, item, isSure }: Pick<Js, 'type' | 'item' | 'isSure'>): string {
    this.variables.set(name, atom(safeName(name), type, { item, isSure }))
    this.lost.delete(name)
    return safeName(name)
  }
}
