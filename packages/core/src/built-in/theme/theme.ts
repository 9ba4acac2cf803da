import { escapeHtml, type HydeKernel, type HydePage, MarkdownDocument, type PageDate, type Route } from '../../api.ts'
import { DocumentationPage } from '../docs/index.ts'
import type { Brand } from './brand.ts'
import { demoteHeadings } from './demote-headings.ts'
import { findFirstHeading } from './first-heading.ts'
import { type Landing, landingOf } from './landing.ts'
import { readHero } from './landing-matter.ts'
import { lastUpdatedOf } from './last-updated.ts'
import type { LightAndDark } from './light-and-dark.ts'

const RIGHT_TO_LEFT_SCRIPT = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syr[cejn]|Thaa|Yezi)$/
const FAVICONS = ['favicon.svg', 'favicon.png', 'favicon.ico']

/** What the default layouts need beyond the page. Views see it as `Theme`. */
export class Theme {
  readonly #kernel: HydeKernel
  readonly #brand: Brand | undefined
  readonly #directions = new Map<string, 'ltr' | 'rtl'>()
  #favicons?: string[]
  readonly #footers = new Map<string, MarkdownDocument>()

  constructor(kernel: HydeKernel, brand?: Brand) {
    this.#kernel = kernel
    this.#brand = brand
  }

  get direction(): 'ltr' | 'rtl' {
    return this.directionOf(this.#kernel.config.language)
  }

  /** The script decides, so `az-Arab` is right to left, and `az` and `ar-Latn` are not. */
  directionOf(language: string): 'ltr' | 'rtl' {
    const known = this.#directions.get(language)
    if (known) return known
    const direction = RIGHT_TO_LEFT_SCRIPT.test(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr'
    this.#directions.set(language, direction)
    return direction
  }

  /** The `lang` and `dir` attributes, as HTML, for text that stands amid another language. Otherwise nothing. */
  markLanguage(language: string | undefined, amid: string | undefined): string {
    const site = this.#kernel.config.language
    const own = language ?? site
    return own === (amid ?? site) ? '' : ` lang="${escapeHtml(own)}" dir="${this.directionOf(own)}"`
  }

  /** The page's title. If it states none, a home page is called after the site, and a landing page after its hero. */
  titleOf(page: HydePage): string {
    const isHome = page.routeKey === 'index' || this.#kernel.routes().findRoute('index')?.page === page
    const heroTitle = isHome ? undefined : this.#heroTitle(page)
    if (heroTitle) return page.fields.text('title') ?? heroTitle
    if (page.slug !== 'index' || page.fields.text('title') || page.markdown?.title) return page.title
    if (isHome) return this.#kernel.config.name
    return page instanceof DocumentationPage ? this.word('documentation') : page.title
  }

  /** For `<title>`. */
  documentTitle(title: string): string {
    const { name } = this.#kernel.config
    return title === name ? name : `${title} - ${name}`
  }

  /** Gives a page one `<h1>`: the one that its content starts with, or else its title. Both parts are HTML. */
  splitHeading(page: HydePage, content: string = ''): { heading: string; body: string } {
    const bodyMayHoldTitle = page.fields.text('title') === undefined || !page.markdown
    const found = findFirstHeading(content, bodyMayHoldTitle)
    if (found?.start === 0 && found.end) {
      return { heading: content.slice(0, found.end), body: content.slice(found.end).trimStart() }
    }
    return { heading: found && bodyMayHoldTitle ? '' : `<h1>${escapeHtml(this.titleOf(page))}</h1>`, body: content }
  }

  /** The page's `hero` and `features`, if it has either in the shape of a landing page. */
  landing(page: HydePage): Landing | undefined {
    return landingOf(this.#kernel, page)
  }

  /** Like `splitHeading`, for a page whose hero holds the `<h1>`. The heading is empty if the hero has a title. */
  splitLanding(page: HydePage, content: string, heroTitle: string | undefined): { heading: string; body: string } {
    const { heading, body } = this.splitHeading(page, content)
    if (heroTitle === undefined)
      return { heading: heading || `<h1>${escapeHtml(this.titleOf(page))}</h1>`, body: demoteHeadings(body) }
    return { heading: '', body: demoteHeadings(page.markdown?.title === heroTitle ? body : content) }
  }

  lastUpdated(page: HydePage): PageDate | undefined {
    return lastUpdatedOf(this.#kernel, page)
  }

  /** The links to the logo's files. The two are the same if the config names one. */
  logo(): LightAndDark | undefined {
    return this.#brand?.logo()
  }

  /** The config's `social` as links. An icon is HTML. */
  async social(): Promise<{ label: string; icon: string; link: string; isOnSite: boolean }[]> {
    return ((await this.#brand?.social()) ?? []).map(({ label, icon, destination, isOnSite }) => {
      return { label, icon, isOnSite, link: isOnSite ? this.#kernel.relativeLink(destination) : destination }
    })
  }

  /** The HTML that loads `hyde/theme.css`. The site's own is put in the layer, or it would undo the packages' rules. */
  stylesheet(): string {
    const link = this.#kernel.asset('hyde/theme.css')
    if (this.#kernel.findAsset('hyde/theme.css')?.isFallback)
      return `<link rel="stylesheet" href="${escapeHtml(link)}">`
    return `<style data-hyde-theme>@import url("${link}") layer(hyde);</style>`
  }

  /** A word with its `{name}` placeholders filled. */
  word(key: string, values: Readonly<Record<string, unknown>> = {}): string {
    return this.#kernel.views.word(key, values)
  }

  /** The link to the site's favicon, from the media or the static directory. */
  favicon(): string | undefined {
    const kernel = this.#kernel
    this.#favicons ??= FAVICONS.filter((name) => kernel.hasAsset(name))
    const [inMedia] = this.#favicons
    if (inMedia) return kernel.asset(inMedia)
    const inStatic = FAVICONS.flatMap((name) => kernel.routes().findByOutputPath(name) ?? [])
    return inStatic[0]?.getLink()
  }

  /** The link to an image that is given as a URL or a media file. */
  image(source: string): string {
    return this.#kernel.relativeLink(this.#kernel.findAsset(source) ?? source)
  }

  /** The config's footer as HTML. */
  async footer(): Promise<string> {
    const { footer } = this.#kernel.config
    if (!footer) return ''
    const document = this.#footers.get(footer) ?? new MarkdownDocument(footer)
    this.#footers.set(footer, document)
    return document.toHtml()
  }

  /** What the default home page offers besides posts. */
  overview(): { docs: DocumentationPage[]; pages: Route[] } {
    const kernel = this.#kernel
    const hasRoute = (page: HydePage): boolean => kernel.routes().findRoute(page.routeKey)?.page === page
    const docs = kernel.pages().getPages(DocumentationPage).filter(hasRoute).sortByDesc('isHome').toArray()
    const isListed = (route: Route): boolean =>
      route.isHtml &&
      kernel.scopes.current.includes(route.page) &&
      !route.isFallback &&
      !route.is('index') &&
      !route.is('404') &&
      !(route.page instanceof DocumentationPage) &&
      !(route.page.navigation.hidden ?? !route.page.pageClass.showInNavigation)
    return { docs: docs.filter((page) => !page.navigation.hidden), pages: kernel.routes().filter(isListed).toArray() }
  }

  /** A post, a whole Edge page and a page in a layout of the site's own show no hero. */
  #heroTitle(page: HydePage): string | undefined {
    const title = readHero(page)?.title
    const layout = page.fields.text('layout')
    if (title === undefined || (layout === undefined && !page.markdown)) return undefined
    const { template } = page.pageClass
    const view = this.#kernel.views.findLayout(layout ?? template, template)
    return /^hyde::layouts[/.](home|page|docs)$/.test(view ?? '') ? title : undefined
  }
}
