import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Route } from './route.ts'
import { decodePath, encodePath, isExternal, pathBetween, splitSuffix } from './url.ts'

export interface LinkOptions {
  /** In place of the config's `prettyUrls`. */
  pretty?: boolean
  /** The route that the link will stand in, in place of the one being rendered. */
  from?: Route
}

/** A place on the site. `path` is from the site's root, and not percent-encoded. */
export interface Target {
  path: string
  suffix: string
  route?: Route
}

/** The one place where a route becomes a URL. */
export class Links {
  readonly #needs: Needs<'config' | 'context' | 'routes'>

  constructor(needs: Needs<'config' | 'context' | 'routes'>) {
    this.#needs = needs
  }

  /** The path of the site on its host, percent-encoded, with a slash at each end. */
  get basePath(): string {
    const { url } = this.#needs.config
    const start = url?.indexOf('/', 'https://'.length) ?? -1
    return start === -1 ? '/' : `${url?.slice(start)}/`
  }

  format(link: string, pretty: boolean = this.#needs.config.prettyUrls): string {
    if (!pretty || isExternal(link)) return link
    const [path, suffix] = splitSuffix(link)
    return path.endsWith('.html') ? (prettify(path) || './') + suffix : link
  }

  relative(destination: Route | string, options: LinkOptions = {}): string {
    if (isLeftAlone(destination)) return destination
    return this.relativeTo(this.target(destination), options)
  }

  relativeTo(target: Target, options: LinkOptions = {}): string {
    const from = (options.from ?? this.#needs.context.current.route)?.outputPath ?? ''
    const path = this.#published(target, options)
    // A host shows the 404 page at any depth, so nothing relative holds there.
    if (from === '404.html') return this.basePath + encodePath(path) + target.suffix
    return (encodePath(pathBetween(from, path)) || './') + target.suffix
  }

  absolute(destination: Route | string, options: LinkOptions = {}): string {
    if (isLeftAlone(destination)) return destination
    return this.absoluteTo(destination === '' ? { path: '', suffix: '' } : this.target(destination), options)
  }

  absoluteTo(target: Target, options: LinkOptions = {}): string {
    return `${this.#needs.config.url ?? ''}/${encodePath(this.#published(target, options))}${target.suffix}`
  }

  /** A feed reader has no page to take the scheme of `//host` from. */
  withScheme(link: string): string {
    return link.startsWith('//') ? `${this.#needs.config.url?.split(':')[0] ?? 'https'}:${link}` : link
  }

  target(destination: Route | string): Target {
    if (typeof destination !== 'string') {
      if (typeof destination?.outputPath !== 'string') {
        throw new HydeError('A link needs a route, a route key or a path.', { value: destination })
      }
      return { path: destination.outputPath, suffix: '', route: destination }
    }
    const routes = this.#needs.routes
    // Tried as it stands first, because `c#` and `100%` can be the names of pages.
    const named = routes.resolve(destination)
    if (named) return this.target(named)

    const [encoded, suffix] = splitSuffix(destination)
    let path = decodePath(encoded)
    let route = routes.resolve(path)
    const base = decodePath(this.basePath)
    if (!route && `${path}/`.startsWith(base)) {
      path = path.slice(base.length)
      route = routes.resolve(path)
    }
    return { path: route?.outputPath ?? path.replace(/^(\.?\/)+/, ''), suffix, route }
  }

  #published({ path, route }: Target, { pretty = this.#needs.config.prettyUrls }: LinkOptions): string {
    if (!pretty || !path.endsWith('.html') || route?.isAsset) return path
    const short = prettify(path)
    // A host would answer the short form with the other file.
    return this.#needs.routes.findByOutputPath(short) ? path : short
  }
}

const isLeftAlone = (link: Route | string): link is `#${string}` | `${string}:${string}` | `//${string}` =>
  typeof link === 'string' && (link.startsWith('#') || isExternal(link))

const prettify = (path: string): string => path.replace(/(^|\/)index\.html$|\.html$/, '$1')
