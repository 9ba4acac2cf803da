import { HydeError, type HydeKernel, parseJson } from '@hyde/core'
import { isKeyed } from '../config.ts'
import type { OwnRules } from './host.ts'

/** What vercel.json holds. */
export type VercelSettings = Record<string, unknown> & { redirects?: unknown[] }

export const printSettings = (settings: VercelSettings): string => `${JSON.stringify(settings, null, 2)}\n`

export function readSettings({ file, text }: OwnRules): VercelSettings {
  const settings = parseJson(text, file)
  if (isKeyed(settings) && Array.isArray(settings.redirects ?? [])) return settings
  throw new HydeError('Redirects cannot be added to this file.', {
    file,
    hint: 'It must hold an object, in which "redirects" is a list.',
  })
}

/** Without `cleanUrls`, Vercel does not answer `/about` with about.html. */
export const defaultSettings = ({ config }: HydeKernel): VercelSettings =>
  config.prettyUrls ? { cleanUrls: true } : {}

/** How many routes Vercel makes of the settings. They share one limit. */
export function countRoutes({
  redirects,
  headers,
  rewrites,
  routes,
  cleanUrls,
  trailingSlash,
}: VercelSettings): number {
  const listed = [redirects, headers, rewrites, routes].filter(Array.isArray).flat().length
  const forSlashes = trailingSlash === undefined ? 0 : trailingSlash ? 3 : 1
  // One more route makes it look for a file before it rewrites.
  return listed + forSlashes + (cleanUrls ? 2 : 0) + (rewrites ? 1 : 0)
}
