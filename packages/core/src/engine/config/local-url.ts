import type { Needs } from '../kernel/parts.ts'

const LOCAL_HOST = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost\.?)$/

/** An address for local work that is left in a file goes into a published site unnoticed. */
export function warnOfLocalUrl({ config, diagnostics, settings }: Needs<'config' | 'diagnostics' | 'settings'>): void {
  if (!config.url || !LOCAL_HOST.test(new URL(config.url).hostname)) return
  const message = `The site's URL is ${config.url}, so the sitemap, the feed and canonical links point to this computer.`
  const place = settings.placeInFile('url')
  const fix = place?.file === '.env' ? 'Remove SITE_URL from .env, or set it' : 'Set "url"'
  // An address that is given for this one run is meant, so it does not fail a strict build.
  if (!place) diagnostics.notice(message)
  else diagnostics.warn(message, { ...place, hint: `${fix} to the public address. hyde serve needs no local one.` })
}
