import { posix } from 'node:path'
import { HydeError, type HydeKernel } from '@hyde/core'
import type { RedirectHost } from '../config.ts'
import { percentDecode } from '../percent-encoding.ts'
import { isReal } from '../site-files.ts'
import { basePath } from '../site-url.ts'
import { vercel } from './vercel.ts'
import { addressOf, realAddresses } from './vercel-addresses.ts'
import { hasVercelProject } from './vercel-project.ts'
import { defaultSettings, readSettings, type VercelSettings } from './vercel-settings.ts'

/**
 * Finds the redirect pages that one of the site's hosts would show in place of a real page. They are not written, and
 * that host's rule answers the old URL alone.
 */
export function hidingFiles(kernel: HydeKernel, files: string[]): Set<string> {
  if (files.length === 0) return new Set()
  const uses = (host: RedirectHost): boolean => kernel.config.redirectRules.hosts.includes(host)
  const hidesOnVercel = vercelCheck(kernel)
  const exists = (file: string): boolean => {
    const route = kernel.routes().findByOutputPath(file)
    return route !== undefined && isReal(route)
  }

  const hides = (file: string): boolean => {
    const name = file.replace(/\/index\.html$|\.html?$/, '')
    // Netlify answers `/guide/` with guide.html, even if there is a guide/index.html.
    if (uses('netlify') && exists(`${name}/index.html`)) return true
    // Apache answers `/about` with the folder about, or with about.htm, before about.html.
    if (uses('apache') && kernel.config.prettyUrls && exists(`${name}.html`)) return true
    // A server may look for index.php or index.htm before index.html.
    const isIndex = /(^|\/)index\.(htm|\w+\/index\.html)$/.test(file)
    if ((uses('apache') || uses('nginx')) && isIndex && exists(posix.join(name, '../index.html'))) return true
    return hidesOnVercel(file)
  }
  return new Set(files.filter(hides))
}

/** With `cleanUrls`, about.html and about/index.html have one address, and either may win it. */
function vercelCheck(kernel: HydeKernel): (file: string) => boolean {
  const settings = vercelSettings(kernel)
  if (!settings.cleanUrls) return () => false
  const addresses = realAddresses(kernel, settings)
  const base = percentDecode(basePath(kernel))
  return (file) => {
    const hides = addresses.has(addressOf(base + file, settings))
    if (hides && !kernel.config.redirectRules.hosts.includes('vercel')) {
      kernel.notice(
        'Some redirect pages clash with "cleanUrls" in vercel.json, and are left out. Add "vercel" to redirectRules.hosts.',
      )
    }
    return hides
  }
}

/** A site that has a vercel.json is on Vercel, whether or not it asks for rules. */
function vercelSettings(kernel: HydeKernel): VercelSettings {
  const copied = kernel.routes().findByOutputPath(vercel.file)
  const file = hasVercelProject(kernel) ? vercel.file : copied?.isAsset && copied.sourcePath
  if (!file) return !copied && kernel.config.redirectRules.hosts.includes('vercel') ? defaultSettings(kernel) : {}
  try {
    return readSettings({ file, text: kernel.readText(file) })
  } catch (error) {
    // A broken file is reported where rules are added to it, and must not stop a site that asks for none.
    if (error instanceof HydeError) return {}
    throw error
  }
}
