import type { Reading } from '../generators/generator.ts'
import type { OldSite, ProjectFile, Settings } from '../old-site.ts'
import { isPrivate } from '../source/source-folder.ts'
import { planBrand } from './brand.ts'
import { Claims } from './claims.ts'
import { configFiles } from './config-files.ts'
import { FilePlaces, type NewFile } from './files.ts'
import { readHostRedirects } from './host-redirects.ts'
import { noteLeftovers } from './leftovers.ts'
import { Anchors } from './links/anchors.ts'
import { type Document, Documents } from './links/documents.ts'
import { mendLinks } from './links/mend.ts'
import { NewLinks } from './links/new-links.ts'
import { OldLinks } from './links/old-links.ts'
import { planMenus } from './menus.ts'
import { neededPackages, needsAllHtml } from './packages.ts'
import { planPages } from './pages/index.ts'
import { isHtmlPage, type NewPage } from './pages/new-page.ts'
import { decodePath } from './paths.ts'
import { Redirects } from './redirects.ts'
import { planScopes } from './scopes.ts'
import { acceptedSettings, withoutBlanks } from './settings.ts'

/** The new project, worked out in full before anything is written. */
export interface Plan {
  site: OldSite
  settings: Settings
  pages: NewPage[]
  /** The Markdown of pages and parts. */
  documents: Document[]
  otherFiles: NewFile[]
  redirects: Redirects
  oldLinks: OldLinks
  packages: string[]
  /** All but the redirects, the list of old URLs and the report, which depend on the build. */
  projectFiles: ProjectFile[]
}

export async function planProject(site: OldSite, { source, findings, components, now }: Reading): Promise<Plan> {
  const settings = await acceptedSettings(site.settings, findings)
  const context = {
    site,
    source,
    settings,
    findings,
    now,
    files: new Claims<string>(),
    addresses: new Claims<string>(),
  }
  const given = [...(site.projectFiles ?? []), ...components.views].filter(({ path, source = path }) => {
    const isNew = context.files.rivalOf(path) === undefined && !isPrivate(source)
    if (isNew) context.files.claim(path, source)
    return isNew
  })
  const pages = await planPages(context)

  const knownBasePath = withSlashes(decodePath(URL.parse(settings.url ?? '')?.pathname ?? ''))
  const oldLinks = new OldLinks(site, pages, source, site.basePath ? withSlashes(site.basePath) : knownBasePath)
  const places = new FilePlaces(pages, site.languages?.all[0], context)
  const documents = new Documents(pages, { ...context, oldLinks, places }).all
  for (const file of oldLinks.files) if (!given.some(({ path }) => path === `_${file.address}`)) places.place(file)
  const otherFiles = oldLinks.files.filter(({ file }) => file !== undefined)

  const bodies = documents.map(({ body }) => body)
  if (settings.markdown?.allowHtml === undefined && bodies.some(needsAllHtml))
    settings.markdown = { ...settings.markdown, allowHtml: true }
  if (settings.markdown?.allowHtml === false) delete settings.markdown.allowHtml
  planMenus(site.menus ?? {}, settings, { pages, oldLinks, findings })
  planScopes(site, settings, { pages, oldLinks, findings })
  const brandFiles = planBrand(site, { ...context, oldLinks })
  const hostRedirects = readHostRedirects(site, source, findings)
  const redirects = new Redirects(context.addresses, findings)
  redirects.addOld([...(site.redirects ?? []), ...hostRedirects], pages, oldLinks)
  const finalSettings = (withoutBlanks(settings) ?? {}) as Settings
  const packages = neededPackages(site, finalSettings, bodies)
  const links = new NewLinks([...otherFiles, ...pages.filter(({ old }) => !old.isDraft)], knownBasePath)
  // Last, since an edit has a text parsed again when it is next looked at.
  mendLinks(documents, { links, anchors: new Anchors(site.links), findings })

  const projectFiles = [
    ...configFiles(finalSettings),
    ...given,
    ...brandFiles,
    ...pages.map((page) => ({ path: page.file, source: page.old.source, contents: textOf(page) })),
    ...documents.flatMap(({ page, file, source, body }) => (page ? [] : [{ path: file, source, contents: body.text }])),
    ...otherFiles.map(({ file = '', source }) => ({ path: file, source })),
  ]
  if (!settings.url) {
    findings.add(
      'setting',
      'The old site does not say where it is published, so there is no sitemap and no feed yet.',
      {
        hint: `Set "url" in hyde.config.ts${oldLinks.basePath === '/' ? '' : `, with the path ${oldLinks.basePath}`}.`,
      },
    )
  }
  noteLeftovers(source, [...site.accountedFor, ...projectFiles.flatMap((file) => file.source ?? [])], findings)
  return {
    site,
    settings: finalSettings,
    pages,
    documents,
    otherFiles,
    redirects,
    oldLinks,
    packages,
    projectFiles,
  }
}

const withSlashes = (path: string): string => `/${path}/`.replace(/\/{2,}/g, '/')

/** What stands before a page's body in its file. Hyde would take a rule or a brace at the start for front matter. */
export function headOf(page: NewPage): string {
  if (isHtmlPage(page)) return ''
  return String(page.old.matter) || (/^\s*(---|\+\+\+|\{\s*")/.test(page.old.body.text) ? '---\n---\n' : '')
}

const textOf = (page: NewPage): string => headOf(page) + page.old.body.text
