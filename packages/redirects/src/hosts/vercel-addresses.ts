import type { HydeKernel } from '@hyde/core'
import { percentDecode } from '../percent-encoding.ts'
import { isReal } from '../site-files.ts'
import { basePath } from '../site-url.ts'
import { type Rule, withoutIndex } from './host.ts'
import type { VercelSettings } from './vercel-settings.ts'

/** Where `cleanUrls` and `trailingSlash` send a path. Vercel does this first, so it is all that a rule can match. */
export function addressOf(path: string, { cleanUrls, trailingSlash }: VercelSettings): string {
  const whole = path.replace(/\/$/, '')
  const name = cleanUrls ? whole.replace(/(\.html|\/index)+$/, '') : whole
  if (name === '') return '/'
  if (trailingSlash === undefined) return name === whole ? path : name
  if (!trailingSlash || /[^/]\.\w+$/.test(name)) return name
  // Vercel adds no slash to a name with a dot, and takes one off only after a file's extension.
  return name === whole && /\.[^/]*$/.test(name) ? path : `${name}/`
}

/** Each address at which Vercel shows a real file, with the one where that file's relative links work best. */
export function realAddresses(kernel: HydeKernel, settings: VercelSettings): Map<string, string> {
  const base = percentDecode(basePath(kernel))
  const addresses = new Map<string, string>()
  for (const route of kernel.routes()) {
    if (!isReal(route)) continue
    const file = base + route.outputPath
    const best = addressOf(withoutIndex(file), settings)
    addresses.set(best, best).set(addressOf(file, settings), best)
  }
  return addresses
}

interface FittedRule {
  rule: Rule
  /** What the rule must match. There is nothing where Vercel's own redirects reach the target. */
  paths: string[]
  /** Whether one of its addresses belongs to a page, or to a redirect that leads elsewhere. */
  isTaken: boolean
}

/** Fits each rule to the addresses that Vercel makes of its paths. */
export function fitRules(kernel: HydeKernel, rules: Rule[], settings: VercelSettings): FittedRule[] {
  const address = (path: string): string => addressOf(path, settings)
  // `cleanUrls` would turn `/docs/index.html` into `/docs`, where the page's relative links do not work.
  const locationOf = ({ location }: Rule): string => (settings.cleanUrls ? withoutIndex(location) : location)
  const endOf = (rule: Rule): string => address(percentDecode(locationOf(rule)))

  const ends = realAddresses(kernel, settings)
  const claim = (path: string, rule: Rule): void => void ends.set(path, ends.get(path) ?? endOf(rule))
  // `/old` belongs to the redirect from `/old` before it does to the one from `/old.html`.
  for (const rule of rules) for (const path of rule.paths) if (address(path) === path) claim(path, rule)

  return rules.map((rule) => {
    const end = endOf(rule)
    // A rule for the target's own address would loop.
    const addresses = rule.paths.map(address).filter((path) => path !== end)
    for (const path of addresses) claim(path, rule)
    const paths = [...new Set([...rule.paths, ...addresses])].filter((path) => path !== end)
    return {
      rule: { ...rule, location: locationOf(rule) },
      paths: addresses.length > 0 ? paths : [],
      isTaken: addresses.some((path) => ends.get(path) !== end),
    }
  })
}
