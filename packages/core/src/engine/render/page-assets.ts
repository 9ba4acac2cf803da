import { Parser } from 'htmlparser2'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { Needs } from '../kernel/parts.ts'
import { type AssetSource, FilePage, LinkedFile } from '../pages/file-page.ts'
import type { Route } from '../routes/route.ts'
import { joinParts } from '../sources/paths.ts'
import { assetDirectoryOf } from '../sources/project.ts'
import { escapeHtml } from './html/escape.ts'

/** Files that are published only if a page uses them, and that only such pages load. */
export interface PageAssetsOptions {
  /** By name. It is called when a page first uses them. */
  files(): Readonly<Record<string, AssetSource>>
  /** The names of those that a page loads: `.css`, `.js`, or `.mjs` for a module. The default is all. */
  load?: readonly string[]
}

type Loaded = { route: Route; version: string }

/** The files that a page loads, and a text that changes when one of them does. */
type Published = { loaded: Loaded[]; version: string }

/** Adds style sheets and scripts to the pages that use them, whatever their layout. */
export class PageAssets {
  readonly #groups = new Map<string, PageAssetsOptions & { published?: Published }>()

  constructor(private readonly needs: Needs<'config' | 'context' | 'linkedFiles' | 'links' | 'tracer'>) {}

  add(name: string, options: PageAssetsOptions): void {
    if (this.#groups.has(name))
      throw new HydeError(`The page assets "${name}" are already added.`, { hint: 'Give yours another name.' })
    this.#groups.set(name, { ...options })
    this.needs.linkedFiles.reserve(this.#folderOf(name))
  }

  /** Has the page being rendered load them. */
  use(name: string): void {
    if (!this.#groups.has(name)) {
      const hint = didYouMean(name, this.#groups.keys()) ?? 'Add them with kernel.addPageAssets().'
      throw new HydeError(`There are no page assets "${name}".`, { hint })
    }
    this.needs.context.current.usedAssets?.add(name)
  }

  /** Puts the tags at the end of a page's head. */
  insert(html: string, names: ReadonlySet<string>, page: Route): string {
    const used = [...this.#groups.keys()].filter((name) => names.has(name)).flatMap((name) => this.publish(name).loaded)
    const tags = used.map(({ route, version }) => tagFor(this.needs.links.relative(route, { from: page }), version))
    const at = endOfHead(html)
    return html.slice(0, at) + tags.join('') + html.slice(at)
  }

  publish(name: string): Published {
    const { tracer } = this.needs
    const group = this.#groups.get(name) as PageAssetsOptions & { published?: Published }
    if (!group.published) {
      // A page depends on the files only through their version.
      const loaded = tracer.untraced(() => this.#publishFiles(name, group))
      group.published = { loaded, version: loaded.map(({ route, version }) => `${route.outputPath}?${version}`).join() }
    }
    tracer.note('page assets', name, group.published.version)
    return group.published
  }

  #publishFiles(name: string, group: PageAssetsOptions): Loaded[] {
    const routes = new Map(
      Object.entries(group.files()).map(([file, source]) => {
        const outputPath = `${this.#folderOf(name)}/${file}`
        return [file, this.needs.linkedFiles.publish(outputPath, () => new LinkedFile(outputPath, source))]
      }),
    )
    return (group.load ?? [...routes.keys()]).map((file) => {
      const route = routes.get(file)
      if (route?.page instanceof FilePage) return { route, version: route.page.hash().slice(0, 10) }
      throw new HydeError(`The page assets "${name}" have no file "${file}" to load.`, { hint: 'Add it to "files".' })
    })
  }

  #folderOf(name: string): string {
    return joinParts(assetDirectoryOf(this.needs.config), name)
  }
}

function tagFor(link: string, version: string): string {
  const url = escapeHtml(`${link}?v=${version}`)
  if (link.endsWith('.css')) return `<link rel="stylesheet" href="${url}">\n`
  if (link.endsWith('.mjs')) return `<script type="module" src="${url}"></script>\n`
  return link.endsWith('.js') ? `<script src="${url}" defer></script>\n` : ''
}

/** A page may leave out `</head>` and `<body>`. The tags then go at its end, where a browser still reads them. */
function endOfHead(html: string): number {
  let end: number | undefined
  const stop = (): void => {
    end ??= parser.startIndex
    parser.pause()
  }
  const parser: Parser = new Parser(
    {
      onopentagname: (name) => name === 'body' && stop(),
      onclosetag: (name, isImplied) => name === 'head' && !isImplied && stop(),
    },
    { decodeEntities: false },
  )
  parser.write(html)
  return end ?? html.length
}
