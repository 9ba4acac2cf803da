import type { HydeConfig } from '../config/types.ts'
import { type DiagnosticDetails, HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { HydePage, PageClass } from '../pages/hyde-page.ts'
import { joinParts } from '../sources/paths.ts'
import { type AddressParts, fillPattern, MissingValue, withoutIndex, withSlug } from './address-pattern.ts'
import { faultOfOutputPath } from './output-paths.ts'
import { decodePath } from './url.ts'

/** Where the `urls` settings put a page. */
export interface Placement {
  outputPath: string
  /** Whether links name the folder, and not its `index.html`. */
  endsInSlash: boolean
}

const NO_SETTINGS: HydeConfig['urls'] = { style: 'file', patterns: {}, frontMatter: false, readmeAsIndex: false }
const ADDRESS_KEYS = ['permalink', 'slug'] as const

/** Gives pages their addresses: from `permalink`, else their class's pattern, else `slug`, else their route key. */
export class Addresses {
  #hasNoted = false

  constructor(private readonly needs: Needs<'config' | 'diagnostics' | 'scopes' | 'settings'>) {}

  get settings(): HydeConfig['urls'] {
    return this.needs.settings.isKept('urls') ? this.needs.config.urls : NO_SETTINGS
  }

  /** Gives nothing for a page whose address is simply its route key. */
  place(page: HydePage, parts: AddressParts): Placement | undefined {
    const placement = this.#placeInScope(page, parts)
    const scope = this.needs.scopes.of(page)
    // A host looks for the 404 page at the root.
    const prefix = parts.key === '404' ? undefined : scope.prefix
    if (prefix === undefined && (!placement || scope.isDefault)) return placement
    const { outputPath, endsInSlash } = placement ?? { outputPath: `${parts.key}.html`, endsInSlash: false }
    // A translation's permalink may have been typed with the folder of its language.
    const start = `${prefix ?? scope.site.folder}/`
    const hasFolder = outputPath.startsWith(start) && !`${parts.key}/`.startsWith(start)
    return {
      endsInSlash,
      outputPath: joinParts(prefix ?? '', scope.pathOf(outputPath.slice(hasFolder ? start.length : 0))),
    }
  }

  #placeInScope(page: HydePage, parts: AddressParts): Placement | undefined {
    if (parts.pattern !== undefined) return this.#placeByPattern(parts.pattern, page, parts)
    const { permalink, slug } = this.#readFrontMatter(page)
    if (permalink !== undefined) return this.#placeByPattern(permalink, page, parts, slug, 'permalink')
    // A host looks for these two by name.
    if (parts.key === 'index' || parts.key === '404') return this.#placeKey(parts.key, page)
    const byClass = this.#placeByClass(page, parts, slug)
    return byClass ?? (slug === undefined ? this.#placeKey(parts.key, page) : this.#placeBySlug(slug, page, parts.key))
  }

  #placeKey(key: string, page: HydePage): Placement | undefined {
    if (this.settings.style === 'directory' && key !== '404')
      return { outputPath: joinParts(withoutIndex(key), 'index.html'), endsInSlash: true }
    return key === page.keyInScope ? undefined : { outputPath: `${key}.html`, endsInSlash: false }
  }

  #placeBySlug(slug: string, page: HydePage, key: string): Placement {
    const below = key.slice(page.outputDirectory.length).replace(/^\//, '')
    const path = joinParts(page.outputDirectory, withSlug(withoutIndex(below), slug))
    // A folder's index stays one, so that its files stay beside it.
    const isIndex = withoutIndex(below) !== below || slug === '/'
    return this.#placeAt(isIndex ? `${path.replace(/\/$/, '')}/index` : path, false, () => page.fields.locate('slug'))
  }

  #placeByClass(page: HydePage, parts: AddressParts, slug: string | undefined): Placement | undefined {
    const owner = this.#classWithPattern(page.pageClass)
    if (!owner) return undefined
    try {
      return this.#placeByPattern(this.settings.patterns[owner.name] as string, page, parts, slug)
    } catch (error) {
      // Nobody can add front matter to a page that an extension makes, such as the search page of the docs.
      if (error instanceof MissingValue && page.sourcePath === undefined && owner !== page.pageClass) return undefined
      throw error
    }
  }

  /** `blamed` is the key that an error points to. */
  #placeByPattern(pattern: string, page: HydePage, parts: AddressParts, slug?: string, blamed = 'slug'): Placement {
    // A view can write any kind of text, but Markdown gives HTML even if the page is about `node.js`.
    const hasOwnEnding = /\.[a-z][a-z\d]*$/i.test(pattern) && !page.markdown
    return this.#placeAt(fillPattern(pattern, page, parts, slug), hasOwnEnding, () => page.fields.locate(blamed))
  }

  /** `/a/` is a folder and `/a.html` a file. `/a` follows the style. */
  #placeAt(address: string, hasOwnEnding: boolean, locate: () => DiagnosticDetails): Placement {
    const path = address.replace(/^\//, '').normalize('NFC')
    const namesFile = hasOwnEnding || /\.html?$/i.test(path)
    const isFolder = path === '' || path.endsWith('/')
    const endsInSlash = isFolder || (!namesFile && this.settings.style === 'directory' && path !== '404')
    const folder = isFolder ? path.slice(0, -1) : withoutIndex(path)
    const outputPath = endsInSlash ? joinParts(folder, 'index.html') : namesFile ? path : `${path}.html`

    const fault = faultOfOutputPath(outputPath) ?? faultOfOutputPath(folder || 'index')
    if (fault === undefined) return { outputPath, endsInSlash }
    const hint = "Give a path from the site's root, like /guide/setup/."
    throw new HydeError(`The address ${JSON.stringify(address)} is refused: ${fault}.`, { ...locate(), hint })
  }

  /** A subclass follows the pattern of its parent, unless it has an output directory of its own. */
  #classWithPattern(pageClass: PageClass): PageClass | undefined {
    for (let current = pageClass; ; current = Object.getPrototypeOf(current)) {
      if (Object.hasOwn(this.settings.patterns, current.name)) return current
      if (Object.hasOwn(current, 'outputDirectory')) return undefined
    }
  }

  /** Content from outside the project may not choose its address, or it could take that of any other page. */
  #readFrontMatter(page: HydePage): { permalink?: string; slug?: string } {
    if (!page.trusted) return {}
    if (!this.settings.frontMatter) {
      this.#noteIgnoredKey(page)
      return {}
    }
    const [permalink, slug] = ADDRESS_KEYS.map((key) => readPath(page, key))
    return { permalink, slug: slug && decodePath(slug) }
  }

  #noteIgnoredKey({ sourcePath, fields, slug, identifier }: HydePage): void {
    if (this.#hasNoted || sourcePath === undefined) return
    const key = ADDRESS_KEYS.find((name) => typeof fields.asTyped(name) === 'string')
    // A subclass may honour the slug itself.
    if (key === undefined || (key === 'slug' && slug !== identifier && slug === fields.asTyped(key))) return
    this.#hasNoted = true
    const advice = 'To let "slug" and "permalink" set addresses, turn on urls.frontMatter in the config.'
    this.needs.diagnostics.notice(`${sourcePath} has a "${key}", which does not change its address. ${advice}`)
  }
}

function readPath({ fields }: HydePage, key: string): string | undefined {
  const value = fields.asTyped(key)
  if (value === undefined) return undefined
  const refuse = (reason: string, hint: string): HydeError =>
    new HydeError(`"${key}" ${reason}.`, { ...fields.locate(key), hint })
  const example = `Write it like "${key}: ${key === 'slug' ? 'setup' : '/guide/setup/'}".`
  if (typeof value !== 'string')
    throw refuse('must be text', value === false ? 'To leave the page out, write "draft: true".' : example)
  if (/\{[{%]/.test(value)) throw refuse('holds a template', 'Use placeholders, like /:year/:slug/.')
  if (/^([a-z][a-z\d+.-]*:)?\/\//i.test(value)) throw refuse('must be a path on this site, with no host', example)
  if (/[?#]/.test(key === 'slug' ? value : value.replace(/(:\w+)\?/g, '$1')))
    throw refuse('cannot have a query or a fragment', 'Leave out the ? or # part. In a name, write %3F or %23.')
  return value
}
