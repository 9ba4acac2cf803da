import { fileURLToPath } from 'node:url'
import * as v from 'valibot'
import type { HydeKernel, RouteCollection } from '../../api.ts'
import { configSchemas, HydeExtension, InMemoryPage, Route, scriptJson } from '../../api.ts'
import { Theme } from './theme.ts'

export { Theme }

declare module '@hyde/core' {
  interface HydeConfig {
    /** HTML for the end of `<head>`. */
    head: string
    /** HTML for the end of `<body>`. */
    scripts: string
    /** Markdown, or `false` for no footer. */
    footer: string | false
  }
  interface UserConfig {
    head?: string
    scripts?: string
    footer?: string | false
  }
}

const footer = v.union([configSchemas.text, v.literal(false)], 'Expected Markdown text or false')

const WORDS = {
  skipToContent: 'Skip to content',
  darkTheme: 'Dark theme',
  home: 'Home',
  pages: 'Pages',
  documentation: 'Documentation',
  readTheDocs: 'Read the docs',
  emptySite: 'There is nothing here yet. Write _pages/index.md to replace this page.',
  notFound: 'Page not found',
  notFoundText: 'There is no page at this address. It may have moved, or the link may be mistyped.',
  backToHome: 'Go to the home page',
  feed: 'RSS feed',
}
const STYLES = ['base', 'layout', 'prose', 'blog', 'print']

// The bundle lies flat in dist/, one level below the package.
const inPackage = (path: string): URL => new URL(`../${path}`, import.meta.url)

/** The default layouts with their styles, and a home and a 404 page for a site that has none. */
export class ThemeExtension extends HydeExtension {
  override async register(kernel: HydeKernel): Promise<void> {
    kernel.views.addNamespace('hyde', inPackage('views/theme'))
    kernel.views.addWords(WORDS)
    kernel.views.addGlobal('Theme', new Theme(kernel))
    kernel.views.addGlobal('scriptJson', scriptJson)
    kernel.addAsset('hyde/theme.css', {
      contents: STYLES.map((name) => kernel.readText(fileURLToPath(inPackage(`theme/${name}.css`)))).join('\n'),
    })
    kernel.addAsset('hyde/theme.js', { file: inPackage('theme/theme.js') })
    const keys = ['head', 'scripts'].map((name) => kernel.addConfigKey(name, v.optional(v.string(), '')))
    await Promise.all([...keys, kernel.addConfigKey('footer', v.optional(footer, 'Built with Hyde'))])
  }

  /** A site fills a slot with a view of that name in `resources/views/slots`. */
  override booting({ views }: HydeKernel): void {
    for (const name of views.names('slots'))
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
