import type { HydeKernel } from '@hyde/core'

/** The path on the host of what `kernel.url` returned. */
export const withoutOrigin = (url: string): string => url.replace(/^https?:\/\/[^/]*/i, '')

/** Where the site lies on its host: percent-encoded, with a slash at each end. */
export const basePath = (kernel: HydeKernel): string => withoutOrigin(kernel.url())

/** The path from the site's root that a full URL means, if it is one of this site's. */
export function pathOnSite({ config }: HydeKernel, url: string): string | undefined {
  if (!config.url || !url.startsWith(config.url)) return undefined
  const rest = url.slice(config.url.length)
  return /^([/?#]|$)/.test(rest) ? rest || '/' : undefined
}

/** Browsers skip tabs and line breaks in a scheme, so `java\nscript:` is one too. */
export const hasSchemeOrHost = (link: string): boolean =>
  /^([a-z][a-z\d+.-]*:|\/\/)/i.test(link.replace(/\p{Cc}/gu, ''))
