import { resolve } from 'node:path'
import * as v from 'valibot'
import { engineSchema } from '../config/schema.ts'
import { Settings } from '../config/settings.ts'
import { SiteCode } from '../config/site-code.ts'
import type { HydeConfig } from '../config/types.ts'
import type { Context } from '../context.ts'
import { Diagnostics } from '../diagnostics/diagnostics.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { Timings } from '../diagnostics/timings.ts'
import { CodeFingerprints } from '../extensions/code-fingerprints.ts'
import { Commands } from '../extensions/commands.ts'
import { Phases } from '../extensions/phases.ts'
import { ExtensionRegistry, labelOf } from '../extensions/registry.ts'
import { Services } from '../extensions/services.ts'
import { Cache } from '../output/cache/cache.ts'
import { FileHashes } from '../output/cache/file-hashes.ts'
import { DerivedFiles } from '../output/derived/derived-files.ts'
import type { BuildSteps } from '../output/types.ts'
import { PageCollection } from '../pages/page-collection.ts'
import { ScopedSources } from '../pages/scoped-sources.ts'
import { HtmlLinks } from '../render/html-links.ts'
import { Markdown } from '../render/markdown/markdown.ts'
import { RenderAhead } from '../render/markdown/threads/render-ahead.ts'
import { OutputTransforms } from '../render/output-transforms.ts'
import { PageAssets } from '../render/page-assets.ts'
import { Renderer } from '../render/renderer.ts'
import { Views } from '../render/views/views.ts'
import { PageReuse } from '../reuse/page-reuse.ts'
import { Tracer } from '../reuse/tracer.ts'
import { Addresses } from '../routes/addresses.ts'
import { Assets } from '../routes/assets.ts'
import { CompiledAssets } from '../routes/compiled-assets.ts'
import { ContentLinks } from '../routes/content-links.ts'
import { LinkSources } from '../routes/link-sources.ts'
import { LinkedFiles } from '../routes/linked-files/linked-files.ts'
import { Links } from '../routes/links.ts'
import { RouteCollection } from '../routes/route-collection.ts'
import { ScopedRoutes } from '../routes/scoped-routes.ts'
import { Scopes } from '../scopes/scopes.ts'
import { FileCollection } from '../sources/file-collection.ts'
import { History } from '../sources/history.ts'
import { Project } from '../sources/project.ts'
import { isDirectory } from '../sources/stat.ts'
import type { KernelOptions } from './load.ts'

/** The parts of a kernel, in the order in which they are made. A part can need only those above it. */
export interface Parts {
  context: Context
  tracer: Tracer
  diagnostics: Diagnostics
  timings: Timings
  phases: Phases
  config: HydeConfig
  project: Project
  cache: Cache
  fileHashes: FileHashes
  code: SiteCode
  fingerprints: CodeFingerprints
  settings: Settings
  extensions: ExtensionRegistry
  scopes: Scopes
  history: History
  steps: BuildSteps
  services: Services
  commands: Commands
  files: FileCollection
  scopedSources: ScopedSources
  addresses: Addresses
  pages: PageCollection
  routes: RouteCollection
  scopedRoutes: ScopedRoutes
  linkedFiles: LinkedFiles
  links: Links
  linkSources: LinkSources
  contentLinks: ContentLinks
  htmlLinks: HtmlLinks
  assets: Assets
  compiledAssets: CompiledAssets
  derivedFiles: DerivedFiles
  pageAssets: PageAssets
  views: Views
  markdown: Markdown
  transforms: OutputTransforms
  renderer: Renderer
  renderAhead: RenderAhead
  reuse: PageReuse
}

/** The parts that a class or a function is handed. */
export type Needs<Name extends keyof Parts> = Readonly<Pick<Parts, Name>>

/** `importCore` gives what a site's code gets when it imports `@hyde/core`. */
export function makeParts(context: Context, options: KernelOptions, importCore: () => Promise<unknown>): Parts {
  const tracer = new Tracer(context)
  const diagnostics = new Diagnostics(() => labelOf(context.current.extension), tracer)
  const timings = new Timings()
  const phases = new Phases()
  const config = v.parse(engineSchema, {}) as HydeConfig
  const project = new Project(projectRoot(options), { config, context, diagnostics, tracer })
  const cache = new Cache(options.cache === false ? undefined : project.statePath('cache'), tracer)
  const code = new SiteCode({ project, cache }, importCore)
  const settings = new Settings({ config, project, code, diagnostics })
  const extensions = new ExtensionRegistry({ context, diagnostics, timings, project })
  const scopes = new Scopes({ config, context, extensions, phases, project, settings })
  const history = new History({ config, diagnostics, extensions, project, settings, tracer })
  const steps = { booting: [], filesFound: [], booted: [], before: [], generators: [], checks: [], after: [] }
  const base = {
    context,
    tracer,
    diagnostics,
    timings,
    phases,
    config,
    project,
    cache,
    fileHashes: new FileHashes(cache),
    code,
    fingerprints: new CodeFingerprints({ code, project }),
    settings,
    extensions,
    scopes,
    history,
    steps,
  }
  const files = new FileCollection(phases)
  const scopedSources = new ScopedSources({ ...base, files })
  const registries = { services: new Services(base), commands: new Commands(), files, scopedSources }
  const addresses = new Addresses({ config, diagnostics, scopes, settings })
  const pages = new PageCollection({ context, extensions, phases, scopes, tracer }, options.drafts ?? false)
  const routes = new RouteCollection({ pages, phases, extensions, diagnostics, scopes })
  const scopedRoutes = new ScopedRoutes({ pages, routes, scopes })
  const linkedFiles = new LinkedFiles({ ...base, files, scopedSources, pages, routes })
  const links = new Links({ config, context, linkedFiles, routes, scopedRoutes })
  const linkSources = new LinkSources({ diagnostics, linkedFiles, project, routes, scopedSources, scopes })
  const contentLinks = new ContentLinks({ context, linkedFiles, links, linkSources, scopedRoutes, scopes })
  const linking = {
    scopedRoutes,
    links,
    linkedFiles,
    linkSources,
    contentLinks,
    htmlLinks: new HtmlLinks({ contentLinks }),
  }
  const assets = new Assets({ config, context, project, routes, diagnostics, contentLinks, linkSources, tracer })
  const views = new Views(base)
  const pageAssets = new PageAssets({ config, context, linkedFiles, links, tracer })
  const markdown = new Markdown({ ...base, contentLinks, links, pageAssets, views })
  const transforms = new OutputTransforms({ extensions })
  const renderer = new Renderer({ context, extensions, pageAssets, pages, routes, project, transforms })
  const made = {
    compiledAssets: new CompiledAssets({ ...base, routes }),
    derivedFiles: new DerivedFiles({ ...base, linkedFiles }),
  }
  const site = {
    ...base,
    ...registries,
    addresses,
    pages,
    routes,
    ...linking,
    ...made,
    assets,
    pageAssets,
    views,
    markdown,
    transforms,
  }
  return { ...site, renderer, renderAhead: new RenderAhead(site, options), reuse: new PageReuse({ ...site, renderer }) }
}

export function projectRoot(options: KernelOptions): string {
  const root = resolve(options.root ?? '.')
  if (isDirectory(root)) return root
  throw new HydeError('The project folder does not exist.', { file: root, hint: 'Check the path given as the root.' })
}
