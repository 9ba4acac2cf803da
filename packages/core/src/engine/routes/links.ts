import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Route } from './route.ts'
import { decodePath, encodePath, encodeUnsafe, filesTriedFor, isExternal, pathBetween, splitSuffix } from './url.ts'

export interface LinkOptions {
  /** In place of the config's `prettyUrls`. */
  pretty?: boolean
  /** The route that the link will stand in, in place of the one being rendered. */
  from?: Route
}

/** A place on the site: a route, or else a path from the site's root as it is to stand in a link. */
export interface Target {
  to: Route | string
  /** The query and the fragment. */
  suffix: string
}

/** The one place where a route becomes a URL. */
export class Links {
  constructor(private readonly needs: Needs<'config' | 'context' | 'linkedFiles' | 'routes' | 'scopedRoutes'>) {}

  /** The path of the site on its host, percent-encoded, with a slash at each end. */
  get basePath(): string {
    const { url } = this.needs.config
    const start = url?.indexOf('/', 'https://'.length) ?? -1
    return start === -1 ? '/' : `${url?.slice(start)}/`
  }

  format(link: string, pretty: boolean = this.needs.config.prettyUrls): string {
    if (!pretty || isExternal(link)) return link
    const [path, suffix] = splitSuffix(link)
    return path.endsWith('.html') ? (prettify(path) || './') + suffix : link
  }

  relative(destination: Route | string, options: LinkOptions = {}): string {
    if (isLeftAlone(destination)) return destination
    return this.relativeTo(this.#asked(destination, options), options)
  }

  relativeTo({ to, suffix }: Target, options: LinkOptions = {}): string {
    const from = options.from ?? this.needs.context.current.route
    const path = this.#pathOf(to, options)
    // A host shows the 404 page at any depth, so a relative link would break there.
    if (from?.isNotFoundPage) return this.basePath + path + suffix
    const way = pathBetween(encodePath(from?.outputPath ?? ''), path)
    // Without `./`, a browser would read `a:b` as a scheme and `/a` as a path from the host's root.
    return (/^([^/]*:|[\0- /\\]|$)/.test(way) ? `./${way}` : way) + suffix
  }

  absolute(destination: Route | string, options: LinkOptions = {}): string {
    if (isLeftAlone(destination)) return destination
    return this.absoluteTo(destination === '' ? { to: '', suffix: '' } : this.#asked(destination, options), options)
  }

  absoluteTo({ to, suffix }: Target, options: LinkOptions = {}): string {
    return `${this.needs.config.url ?? ''}/${this.#pathOf(to, options)}${suffix}`
  }

  /** A feed reader has no page to take the scheme of `//host` from. */
  withScheme(link: string): string {
    return link.replace(/^\s*\/\//, `${this.needs.config.url?.split(':')[0] ?? 'https'}://`)
  }

  /** The route at a path from the site's root. An encoded slash is part of a name, and no file has such a name. */
  routeAt(path: string): Route | undefined {
    return /%2f/i.test(path) ? undefined : this.needs.scopedRoutes.resolve(decodePath(path))
  }

  /** The route that a browser reaches by a link of the page being rendered. A link with a host leads to none. */
  follow(link: string): Route | undefined {
    const { route, linked } = this.needs.context.current
    const base = `https://host${this.basePath}${encodePath(route?.outputPath ?? '')}`
    const pathname = isExternal(link) ? undefined : URL.parse(link, base)?.pathname
    const [path, start] = [decodePath(pathname ?? ''), decodePath(this.basePath)]
    if (!path.startsWith(start) || /%2f/i.test(pathname ?? '')) return undefined
    // Whether another page has published a file would depend on which is rendered first.
    const routeOf = (file: string): Route | undefined => this.needs.routes.findByOutputPath(file) ?? linked?.get(file)
    return filesTriedFor(path.slice(start.length).normalize('NFC')).map(routeOf).find(Boolean)
  }

  /** Where a link from the site's root leads. One that leads to no route keeps its bytes. */
  target(link: string): Target {
    // The link is tried as it stands first, because `c#` and `100%` can be the names of pages.
    const named = this.needs.scopedRoutes.resolve(link)
    if (named) return { to: named, suffix: '' }
    let [path, suffix] = splitSuffix(link)
    const base = this.basePath
    if (!this.routeAt(path) && decodePath(`${path}/`).startsWith(decodePath(base))) {
      path = ['', ...path.split('/').slice(base.split('/').length - 1)].join('/')
    }
    return { to: this.routeAt(path) ?? path.replace(/^\/?(\.\/)*/, ''), suffix }
  }

  /** Code may name a file that is no route, or not one yet, by its plain name. */
  #asked(destination: Route | string, { pretty = this.needs.config.prettyUrls }: LinkOptions): Target {
    if (typeof destination !== 'string' && typeof destination?.outputPath !== 'string') {
      throw new HydeError('A link needs a route, a route key or a path.', { value: destination })
    }
    const { to, suffix } = typeof destination === 'string' ? this.target(destination) : { to: destination, suffix: '' }
    return { to: typeof to === 'string' ? encodeUnsafe(pretty ? prettify(to) : to) : to, suffix }
  }

  #pathOf(to: Route | string, { pretty = this.needs.config.prettyUrls }: LinkOptions): string {
    if (typeof to === 'string') return to
    this.needs.linkedFiles.markAsLinked(to)
    const short = to.endsInSlash || (pretty && !to.isAsset) ? prettify(to.outputPath) : undefined
    // If another file has the short name, a host would answer with that one.
    return encodePath(short === undefined || this.needs.routes.findByOutputPath(short) ? to.outputPath : short)
  }
}

const isLeftAlone = (link: Route | string): link is `#${string}` | `${string}:${string}` | `//${string}` =>
  typeof link === 'string' && (link.startsWith('#') || isExternal(link))

const prettify = (path: string): string => path.replace(/(^|\/)index\.html$|\.html$/, '$1')
