import { fileURLToPath } from 'node:url'
import * as v from 'valibot'
import type { HydeKernel, RouteCollection } from '../../api.ts'
import { configSchemas, HydeError, HydeExtension, InMemoryPage, Route, scriptJson } from '../../api.ts'
import { Brand } from './brand.ts'
import { type ExtraTag, extraTagsSchema } from './extra-tags.ts'
import type { LightAndDark } from './light-and-dark.ts'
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
    /** Media files or URLs. */
    logo?: LightAndDark
    /** Addresses by the name of their service. */
    social: Record<string, string>
    /** In hex, and already made readable. */
    accent?: LightAndDark
  }
  interface UserConfig {
    head?: string | readonly (string | ExtraTag)[]
    scripts?: string | readonly (string | ExtraTag)[]
    footer?: string | false
    /** A media file or a URL. */
    logo?: string | LightAndDark
    /** Addresses by the name of their service, such as `github`. */
    social?: Record<string, string>
    /** The colour of links and buttons. Hyde darkens or lightens it where it could not be read. */
    accent?: string | LightAndDark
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
  lastUpdated: 'Last updated {date}',
  morePosts: 'More posts',
}
const STYLES = ['base', 'layout', 'prose', 'blog', 'landing', 'scopes', 'states', 'print']

// The bundle lies flat in dist/, one level below the package.
const inPackage = (path: string): URL => new URL(`../${path}`, import.meta.url)

/** The default layouts with their styles, and a home and a 404 page for a site that has none. */
export class ThemeExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    const brand = new Brand(kernel)
    kernel.views.addNamespace('hyde', inPackage('views/theme'))
    kernel.views.addWords(WORDS)
    kernel.views.addGlobal('Theme', new Theme(kernel, brand))
    kernel.views.addGlobal('scriptJson', scriptJson)
    kernel.views.addToSlot('head', () => brand.accentStyle())
    const styles = STYLES.map((name) => kernel.readText(fileURLToPath(inPackage(`theme/${name}.css`))))
    // Any rule outside a layer wins over these. Packages share the one layer, so there is no order of layers to keep.
    kernel.addAsset('hyde/theme.css', { contents: `@layer hyde {\n${styles.join('\n')}}\n` })
    kernel.addAsset('hyde/theme.js', { file: inPackage('theme/theme.js') })
    const keys = ['head', 'scripts'].map((name) => kernel.addConfigKey(name, extraTagsSchema))
    await Promise.all([
      ...keys,
      brand.declareConfig(),
      kernel.addConfigKey('footer', v.optional(footer, 'Built with Hyde')),
    ])
  }

  /** A site fills a slot with a view of that name in `resources/views/slots`. */
  override booting({ views }: HydeKernel): void {
    for (const name of views.names('slots'))
      if (name.startsWith('slots/')) views.addToSlot(name.slice('slots/'.length), name)
  }

  override discoverRoutes(routes: RouteCollection): void {
    for (const site of this.kernel.scopes.sites) site.run(() => this.#addDefaultPages(routes))
  }

  #addDefaultPages(routes: RouteCollection): void {
    const { config, views } = this.kernel
    const pages = [
      { identifier: 'index', view: 'hyde::pages/home', matter: { title: config.name, search: false } },
      { identifier: '404', view: 'hyde::pages/404', matter: { title: views.words.notFound, search: false } },
    ]
    for (const route of pages.map((page) => new Route(InMemoryPage.make(page), { fallback: true }))) {
      const rival = routes.findByOutputPath(route.outputPath)
      if (!rival?.sourcePath || rival.isAsset || rival.scope === route.scope || route.scope.isDefault)
        routes.addRoute(route)
      else {
        const message = `This page writes ${route.outputPath}, which belongs to the site in ${route.scope.folder}/.`
        const hint = `Rename it, or move it to ${route.routeKey} if it is that page.`
        this.kernel.report(new HydeError(message, { file: rival.sourcePath, hint }))
      }
    }
  }
}
