import { fileURLToPath } from 'node:url'
import { HydeExtension } from '../extensions/hyde-extension.ts'
import { scriptJson } from '../html/escape.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { InMemoryPage } from '../pages/in-memory-page.ts'
import { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import { Theme } from './theme.ts'
import { WORDS } from './words.ts'

const STYLES = ['base', 'layout', 'prose', 'blog', 'print']

// The bundle lies flat in dist/, one level below the package.
const inPackage = (path: string): URL => new URL(`../${path}`, import.meta.url)

/** The default layouts with their styles, and a home and a 404 page for a site that has none. */
export class ThemeExtension extends HydeExtension {
  override register(kernel: HydeKernel): void {
    kernel.views.addNamespace('hyde', inPackage('views'))
    kernel.views.addWords(WORDS)
    kernel.views.addGlobal('Theme', new Theme(kernel))
    kernel.views.addGlobal('scriptJson', scriptJson)
    kernel.addAsset('hyde/theme.css', {
      contents: STYLES.map((name) => kernel.readText(fileURLToPath(inPackage(`theme/${name}.css`)))).join('\n'),
    })
    kernel.addAsset('hyde/theme.js', { file: inPackage('theme/theme.js') })
  }

  /** A site fills a slot with a view of that name in `resources/views/slots`. */
  override booting({ views }: HydeKernel): void {
    for (const name of views.finder.names('slots'))
      if (name.startsWith('slots/')) views.addToSlot(name.slice('slots/'.length), name)
  }

  override discoverRoutes(routes: RouteCollection): void {
    const { config, views } = this.kernel
    const pages = [
      { identifier: 'index', view: 'hyde::pages/home', matter: { title: config.name, search: false } },
      { identifier: '404', view: 'hyde::pages/404', matter: { title: views.words.notFound, search: false } },
    ]
    for (const page of pages) routes.addRoute(new Route(InMemoryPage.make(page), { fallback: true }))
  }
}
