import {
  DocumentationPage,
  EdgePage,
  HydeExtension,
  type HydeKernel,
  type HydePage,
  MarkdownPage,
  Route,
  type RouteCollection,
} from '@hyde/core'
import { type I18nConfig, schema } from './config.ts'
import { headTags } from './head-tags.ts'
import { DIMENSION, languagesOf } from './languages.ts'
import { readName } from './read-name.ts'
import { RootPage } from './root-page.ts'
import { statusCommand } from './status-command.ts'
import { Languages } from './view-helper.ts'

const WORDS = { languageSwitcher: 'Language', notTranslated: 'This page has not been translated yet.' }

/** Gives a site several languages. */
export class I18nExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    const config = await kernel.addConfigSection('i18n', schema)
    const values = config.languages.length > 0 ? languagesOf(kernel, config) : []
    const { scopes, views } = kernel
    kernel.addCommand(statusCommand(values))
    views.addNamespace('i18n', new URL('../views', import.meta.url))
    views.addGlobal('Languages', new Languages(kernel, values, config.names))
    if (values.length === 0) return

    views.addWords(WORDS)
    scopes.add({
      name: DIMENSION,
      values,
      read: (source) => readName(source, values),
      standsIn: (page) => fallsBack(page, config),
    })
    views.addToSlot('head', () => headTags(kernel, kernel.currentRoute() as Route, values), { priority: -1 })
    if (values.length > 1) views.addToSlot('header', 'i18n::switcher', { priority: 460 })
    views.addToSlot('beforeContent', (page) => scopes.originalOf(page) && views.render('i18n::notice'), {
      priority: 110,
    })
  }

  override discoverRoutes(routes: RouteCollection): void {
    const { prefixDefault, languages } = this.kernel.config.i18n
    if (prefixDefault && languages.length > 0) routes.addRoute(new Route(new RootPage(), { fallback: true }))
  }
}

/** An HTML page has no layout, so it could not say that it is a copy. */
function fallsBack(page: HydePage, { fallback }: I18nConfig): boolean {
  if (page instanceof DocumentationPage) return fallback.includes('docs')
  return fallback.includes('pages') && (page instanceof MarkdownPage || page instanceof EdgePage)
}
