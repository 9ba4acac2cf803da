import { allNodes, firstText } from '../blade/nodes.ts'
import { quote } from '../edge/code.ts'
import { slotName } from '../edge/components.ts'
import type { Target, ViewLinks } from '../edge/context.ts'
import { type BladeViews, OLD_NAME, standInOf } from './blade-views.ts'
import { camelCase, componentNames, type Template, viewName } from './template.ts'

export const APP = 'hyde::layouts/app'
const NAVIGATION = 'hyde::layouts/navigation'
/** What a site added to these goes into Hyde's slots. */
export const HEAD_PARTS = /^hyde::layouts\/(head|meta|styles|scripts)$/
/** These are the same in Hyde, so a site's own can simply override them. */
export const OVERRIDES = /^hyde::layouts\/(page|post|footer)$/

/**
 * Decides which Edge view takes the place of each Blade view.
 *
 * Hyde's docs and listings need its frame, so a site's own frame and navigation never override those. They go to
 * `resources/views/hydephp`, and the site's pages and posts use them from there.
 */
export class EdgeViews implements ViewLinks {
  /** The views that are in use, with the path of each below `resources/views`. */
  readonly wanted = new Map<string, string>()
  readonly componentTags: ReadonlySet<string>
  readonly hasOwnFrame: boolean
  readonly #slots = new Map<Template, Set<string>>()
  readonly #stacks: Set<string>

  constructor(private readonly views: BladeViews) {
    const { byName } = views
    this.hasOwnFrame = byName.has(APP) || byName.has(NAVIGATION)
    const components = [...byName.keys()].filter((name) => name.startsWith('components/'))
    this.componentTags = new Set(
      components.map((name) =>
        camelCase(
          name
            .slice('components/'.length)
            .replace(/\/index$/, '')
            .replaceAll('_', '-'),
        ).replaceAll('/', '.'),
      ),
    )
    const own = [...byName].flatMap(([name, template]) => (HEAD_PARTS.test(name) ? [] : template))
    this.#stacks = new Set(own.flatMap(({ stacks }) => stacks))
    for (const node of [...own, ...views.pages.values()].flatMap(({ nodes }) => allNodes(nodes))) {
      const isCall =
        node.kind === 'directive' &&
        /^(component|extends|include)/.test(node.name) &&
        (!node.name.startsWith('include') || (node.args?.length ?? 0) > 1)
      const [template] = views.templatesOf(
        node.kind === 'element' ? componentNames(node.name) : isCall ? [viewName(firstText(node) ?? '')] : [],
      )
      if (template && 'body' in node)
        this.#slots.set(
          template,
          new Set([...(this.#slots.get(template) ?? []), ...node.body.flatMap((child) => slotName(child) ?? [])]),
        )
    }
    for (const template of views.templatesOf(components))
      if (!this.#slots.has(template)) this.#slots.set(template, new Set())
  }

  slotsOf(template: Template): ReadonlySet<string> | undefined {
    return (
      this.#slots.get(template) ??
      (/\/components\/(link|navigation\/dropdown)\./.test(template.file) ? new Set() : undefined)
    )
  }

  stack(name: string): string {
    return /^(meta|styles)$/.test(name) && !this.#stacks.has(name) ? 'head' : name
  }

  /** Whether the site has edited this view of HydePHP, or one that it shows. The frame around it does not count. */
  isEdited(name: string): boolean {
    const frame = name === APP ? new Set() : this.views.reachedFrom([APP])
    return [...this.views.reachedFrom([name])].some(
      (each) => this.views.byName.has(each) && (each === name || !frame.has(each)),
    )
  }

  find(names: string[], from?: Template): Target | undefined {
    const name = names.find((each) => this.views.byName.has(each) || standInOf(each) || each === 'hyde::layouts/docs')
    if (name === undefined) return undefined
    const templates = this.views.templatesOf(
      [...this.views.reachedFrom([name])].filter((each) => !HEAD_PARTS.test(each)),
    )
    const reads = {
      variables: new Set([
        ...templates.flatMap(({ mentions }) => [...mentions.keys()]),
        ...(standInOf(name) ? ['post', 'posts', 'item'].filter(() => !name.includes('layouts/')) : []),
      ]),
      sections: new Set(templates.flatMap(({ yields }) => yields)),
    }
    if (name === 'hyde::layouts/docs' || (name === APP && !this.hasOwnFrame)) return { ...reads, view: name }
    const isOwn = this.views.byName.has(name) && !HEAD_PARTS.test(name)
    // A page that extends one of these gives its own content, which leaves only the frame.
    if (!isOwn && from && /^hyde::layouts\/(page|post)$/.test(name)) return this.find([APP], from)
    const { themed, plain } = standInOf(name) ?? {}
    if (!isOwn && themed && (!plain || (this.#isThemed(from) && (HEAD_PARTS.test(name) || !this.isEdited(name)))))
      return { ...reads, lines: themed }

    const isOverride = OVERRIDES.test(name) && (isOwn || !name.endsWith('footer'))
    const view = isOverride ? name : name.replace(/^hyde::/, 'hydephp/').replace('::', '/')
    this.wanted.set(name, view.replace('hyde::', 'vendor/hyde/'))
    return { ...reads, view }
  }

  /** The text of a stand-in, with the views that it names. */
  standIn(name: string): string {
    const text = standInOf(name)?.plain ?? ''
    // Hyde's frame has a `<main>` of its own.
    const fitted = this.hasOwnFrame ? text : text.replace(/^ *<main.*\n {2}(.*\n) *<\/main>\n/m, '$1')
    const lines = fitted.split('\n').map((line) => {
      const [, path] = [...line.matchAll(OLD_NAME)][0] ?? []
      const target = path === undefined ? undefined : this.find([`hyde::${path}`])
      return target?.lines
        ? line.replace(/\S.*/, () => target.lines?.join('\n') ?? '')
        : line.replace(OLD_NAME, quote(target?.view ?? ''))
    })
    return `${lines.join('\n')}\n`
  }

  /** A page has Hyde's theme where it had HydePHP's own navigation. */
  #isThemed(from: Template | undefined): boolean {
    const reached = this.views.reachedFrom(from?.uses.includes('hyde::layouts/head') ? from.uses : [APP])
    return reached.has(NAVIGATION) && !this.views.byName.has(NAVIGATION)
  }
}
