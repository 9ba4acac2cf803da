import type { HydeKernel } from '../kernel/kernel.ts'
import type { Route } from '../routes/route.ts'
import { filesTriedFor } from '../routes/static-host.ts'
import { decodePath, encodePath, isExternal } from '../routes/url.ts'
import { type DeadLink, describeDeadLinks, type Finding } from './dead-links.ts'
import { matchesPattern } from './ignore.ts'
import { scanHtml } from './scan-html.ts'

/** Follows every internal link of the rendered pages as a browser and a static host would. It never uses the network. */
export class LinkChecker {
  readonly #kernel: HydeKernel
  readonly #site: URL
  readonly #ids = new Map<string, Set<string>>()
  /** Links that cannot be judged until all pages are seen, by what they point to. */
  readonly #open = new Map<string, Finding>()

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
    this.#site = new URL(`${kernel.config.url ?? 'https://site.invalid'}/`)
  }

  add(route: Route, html: string): void {
    const { ids, references, base } = scanHtml(html)
    this.#ids.set(route.outputPath, ids)
    const own = new URL(encodePath(route.outputPath), this.#site)
    const from = (base !== undefined && URL.parse(base, own.href)) || own
    for (const { link, kind } of references) {
      const url = URL.parse(link, from.href)
      if (url?.origin !== this.#site.origin) continue
      const isInside = `${url.pathname}/`.startsWith(this.#site.pathname)
      // A full URL to another site on the same host is meant. A bare path that leaves the site is a slip.
      if (!isInside && isExternal(link)) continue
      const path = decodePath(isInside ? url.pathname.slice(this.#site.pathname.length) : url.pathname).normalize('NFC')
      const fragment = decodePath(url.hash.slice(1)).replace(/:~:.*/, '')
      const target = isInside
        ? filesTriedFor(path).find((file) => this.#kernel.routes().findByOutputPath(file))
        : undefined
      const isTop = fragment === '' || fragment.toLowerCase() === 'top'
      if (target !== undefined && (isTop || this.#ids.get(target)?.has(fragment))) continue

      const key = `${path}#${fragment}`
      const finding = this.#open.get(key) ?? { kind, link, path, fragment, target, isInside, routes: new Set() }
      this.#open.set(key, finding)
      finding.routes.add(route)
    }
  }

  /** `generated` gives the paths of the output generators' files. It is called only if a link needs them. */
  async deadLinks(generated: () => Iterable<string> | Promise<Iterable<string>>): Promise<DeadLink[]> {
    const { config, steps } = this.#kernel
    const findings = [...this.#open.values()].filter(({ path, fragment, target }) => {
      const link = `/${path.replace(/^\//, '')}`
      if (config.validate.ignore.some((pattern) => matchesPattern(pattern, link, fragment))) return false
      // A fragment of a PDF or an image is not ours to judge.
      return target === undefined || this.#ids.get(target)?.has(fragment) === false
    })
    const mayBeGenerated = findings.some(({ path }) =>
      steps.generators.some(({ directory }) => path.startsWith(directory)),
    )
    const files = new Set(mayBeGenerated ? await generated() : [])
    const dead = findings.filter(({ path, target }) => target || !filesTriedFor(path).some((file) => files.has(file)))
    return dead.flatMap((finding) => describeDeadLinks(this.#kernel, finding, this.#ids.get(finding.target ?? '')))
  }
}
