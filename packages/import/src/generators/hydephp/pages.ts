import type { OldListing, OldPage, Settings } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import { Matter } from '../../source/matter.ts'
import type { PageFile } from '../../source/page-file.ts'
import { Body } from '../../text/body.ts'
import type { BladeDown } from './blade-down.ts'
import { type Site, translateTemplate } from './edge/translate.ts'
import { bladeMatter, convertMatter } from './front-matter.ts'
import { convertMarkdown } from './markdown.ts'
import type { PageSource } from './sources.ts'
import { isDefaultPage, isPostFeed } from './stock.ts'
import { BLADE, type BladeViews } from './views/blade-views.ts'
import type { EdgeViews } from './views/edge-views.ts'
import { type Template, viewName } from './views/template.ts'

export interface PagesContext {
  site: Site
  blade: BladeViews
  edge: EdgeViews
  /** Set if the site ran Blade in Markdown. */
  bladeDown?: BladeDown
  /** The Markdown files, by source. */
  markdown: ReadonlyMap<string, PageFile>
  settings: Settings
  routeKeys: Map<string, string>
}

export interface Pages {
  pages: OldPage[]
  /** The unedited pages of HydePHP, which Hyde has its own of. */
  replaced: (OldListing & { source: string })[]
}

export function convertPages(sources: PageSource[], context: PagesContext): Pages {
  const { site, edge, markdown } = context
  const result: Pages = { pages: [], replaced: [] }
  const hasPosts = sources.some(({ kind, isSkipped }) => kind === 'post' && !isSkipped)
  const hasUsualFeed = hasPosts && !edge.hasOwnFrame && !edge.isEdited('hyde::components/blog-post-feed')
  const feed = hasUsualFeed
    ? sources.find(({ source }) => source.endsWith(BLADE) && isPostFeed(site.source.text(source)))
    : undefined
  // Hyde's list of posts keeps its route key wherever it is published.
  if (feed && feed.oldKey !== 'index')
    context.routeKeys.set(feed.oldKey, context.settings.outputDirectories?.MarkdownPost ?? 'posts')
  for (const each of sources) {
    const { source, kind, path, version, oldKey, isSkipped } = each
    const address = `${oldKey}.html`
    const template = context.blade.pages.get(source)
    if (template && /^(index|404)$/.test(oldKey) && isDefaultPage(template.text))
      result.replaced.push({ source, address })
    else if (each === feed) result.replaced.push({ source, address, shows: 'posts' })
    else {
      const file = markdown.get(source)
      const parts = file
        ? markdownPage(each, file, context)
        : template
          ? bladePage(template, context)
          : { matter: new Matter(), body: new Body(source, site.source.text(source)) }
      result.pages.push({ source, kind, path, version, address, isDraft: isSkipped, ...parts })
    }
  }
  return result
}

function markdownPage(
  { kind, oldKey, pageClass }: PageSource,
  { matter, body }: PageFile,
  { site, bladeDown, edge, settings }: PagesContext,
): PageFile & { guid?: string } {
  convertMatter(matter)
  bladeDown?.convert(body)
  convertMarkdown(body, site.facts.config, site.findings)
  const layout =
    pageClass.template && !pageClass.template.startsWith('hyde::')
      ? edge.find([viewName(pageClass.template)])?.view
      : undefined
  if (layout) matter.set('layout', layout)
  const link = settings.prettyUrls ? oldKey.replace(/(^|\/)index$/, '') : `${oldKey}.html`
  const guid =
    kind === 'post' && settings.url ? (asText(matter.get('canonicalUrl')) ?? `${settings.url}/${link}`) : undefined
  return { matter, body, guid }
}

function bladePage(template: Template, { site, blade }: PagesContext): PageFile {
  const { file } = template
  const around = { source: site.source, file, env: site.facts.config.env, variables: new Map() }
  const isAskedFor = (key: string): boolean =>
    [...blade.byName.values()].some(({ text }) => new RegExp(`(matter|data)(\\(|->get\\(|->)['"]?${key}\\b`).test(text))
  const { matter, nodes, given } = bladeMatter(template, around, isAskedFor)
  return { matter, body: new Body(file, translateTemplate(template, site, { nodes, given })) }
}
