import { currentKernel, findKernel } from '../context.ts'
import type { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import { HydeKernel } from './kernel.ts'

/** Forwards to the current kernel. */
export const Hyde: HydeKernel = new Proxy({} as HydeKernel, {
  get(_, key): unknown {
    // Loaders and loggers probe every export for keys such as `then`, with no kernel running.
    const isMember =
      key in HydeKernel.prototype || ['root', 'views', 'markdown', 'cache', 'scopes', 'isPreview'].includes(String(key))
    const kernel = isMember && !(key in Object.prototype) ? currentKernel() : findKernel()
    const member: unknown = kernel?.[key as keyof HydeKernel]
    return typeof member === 'function' ? member.bind(kernel) : member
  },
})

/** The route table of the current kernel. */
export const Routes = Object.freeze({
  /** Throws on an unknown key, and suggests the nearest. */
  get: (routeKey: string): Route => currentKernel().routes().getRoute(routeKey),
  find: (routeKey: string): Route | undefined => currentKernel().routes().findRoute(routeKey),
  exists: (routeKey: string): boolean => currentKernel().routes().findRoute(routeKey) !== undefined,
  all: (): RouteCollection => currentKernel().routes(),
  /** The route of the page being rendered. */
  current: (): Route | undefined => currentKernel().currentRoute(),
})
