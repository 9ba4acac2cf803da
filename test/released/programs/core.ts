// A program written for the release. It is type-checked and never run.
import {
  type AssetSource,
  type Author,
  type AuthorConfig,
  type Blog,
  type BuildResult,
  type Cache,
  Collection,
  type Command,
  type CommandContext,
  type CommandOption,
  compareNaturally,
  createKernel,
  currentKernel,
  type Diagnostic,
  type DiagnosticDetails,
  DocumentationPage,
  defineConfig,
  EdgePage,
  type ExtensionClass,
  escapeHtml,
  type FeaturedImage,
  type FileCollection,
  FrontMatter,
  type GeneratedFile,
  type Heading,
  HtmlPage,
  Hyde,
  type HydeConfig,
  HydeError,
  HydeExtension,
  type HydeKernel,
  HydePage,
  InMemoryPage,
  locateKey,
  type Markdown,
  MarkdownDocument,
  MarkdownPage,
  MarkdownPost,
  makeTitle,
  nearest,
  type OrderedName,
  type OutputGenerator,
  type PageClass,
  type PageCollection,
  type PageDate,
  type PageInit,
  type PageNavigation,
  parseJson,
  parseYaml,
  type RenderedSite,
  Route,
  type RouteCollection,
  Routes,
  type SlotFiller,
  type SlotName,
  SourceFile,
  scriptJson,
  slugify,
  type Taxonomy,
  type Term,
  type UserConfig,
  type Views,
} from '@hyde/core'

declare function is<T>(...values: T[]): void
type Maybe<T> = T | undefined

declare const gardenSchema: {
  '~standard': {
    version: 1
    vendor: string
    validate(value: unknown): { value: { beds: number } }
    types?: { input: unknown; output: { beds: number } }
  }
}

declare module '@hyde/core' {
  interface HydeConfig {
    garden: { beds: number }
  }
  interface UserConfig {
    garden?: { beds?: number }
  }
  interface HydeServices {
    garden: Set<string>
  }
}

class PlantPage extends HydePage {
  static override sourceDirectory = '_plants'
  static override outputDirectory = 'plants'
  static override fileExtension = '.md'
  static override outputExtension = '.html'
  static override template = 'garden::plant'
  static override showInNavigation = false

  static override async parse(file: SourceFile): Promise<HydePage> {
    return new PlantPage({ identifier: file.identifier, sourcePath: file.path, body: file.read() })
  }

  readonly latinName: Maybe<string>

  constructor(init: PageInit) {
    super(init)
    this.latinName = this.fields.text('latin')
  }

  override get slug(): string {
    return slugify(super.slug)
  }

  override get title(): string {
    return `${super.title} in ${this.kernel.config.name}`
  }

  override async content(): Promise<string> {
    return super.content()
  }

  override async compile(): Promise<string | Uint8Array> {
    return super.compile()
  }
}

class GardenExtension extends HydeExtension {
  static override getPageClasses(): PageClass[] {
    return [PlantPage]
  }

  override async register(kernel: HydeKernel): Promise<void> {
    is<number>((await kernel.addConfigSection('garden', gardenSchema)).beds, this.kernel.config.garden.beds)
    kernel.provide('garden', ({ root }) => new Set([root]))
    kernel.provide('garden.untyped', () => 1)
  }

  override booting(kernel: HydeKernel): void {
    kernel.addSourceDirectory('_seeds')
  }

  override discoverFiles(files: FileCollection): void {
    files
      .addFile(new SourceFile('a.md', PlantPage))
      .addFile(new SourceFile('b.md', PlantPage, 'b'))
      .removeFile('a.md')
    is<Maybe<SourceFile>>(files.getFile('b.md'), files.getFiles(PlantPage).first())
    is<PageClass>(files.getFile('b.md').pageClass)
  }

  override async discoverPages(pages: PageCollection): Promise<void> {
    pages.addPage(InMemoryPage.make({ identifier: 'a', view: 'garden::a', data: { beds: 1 } })).removePage('a')
    is<HydePage>(pages.getPage('a'))
    is<PlantPage[]>(pages.getPages(PlantPage).toArray())
  }

  override discoverRoutes(routes: RouteCollection): void {
    const route = new Route(new InMemoryPage({ identifier: 'a', contents: new Uint8Array() }), { fallback: true })
    routes.addRoute(route).removeRoute(new Route(route.page))
    is<Maybe<Route>>(routes.findRoute('a'), routes.resolve('/a'), routes.findByOutputPath('a.html'))
    is<Route>(routes.getRoute('a'), ...routes.getRoutes(PlantPage))
    is<InMemoryPage>(route.page)
    is<string>(route.routeKey, route.outputPath, route.getLink(), route.getUrl(), route.toString())
    is<boolean>(route.isFallback, route.isAsset, route.isHtml, route.isActive())
    is<Maybe<string>>(route.sourcePath)
  }

  override booted(kernel: HydeKernel): void {
    is<Set<string>>(kernel.get('garden'))
  }
}

export function configs(config: HydeConfig): UserConfig[] {
  const { markdown, docs, blog, rss } = config
  const contents = docs.tableOfContents
  is<string>(config.name, config.language, config.sourceRoot, config.outputDirectory, config.mediaDirectory)
  is<string>(config.head, config.scripts, markdown.parser, rss.filename, ...config.validate.ignore)
  is<Maybe<string>>(config.description, config.url, docs.sourceFileLocationBase, rss.title, rss.description)
  is<boolean>(config.prettyUrls, markdown.allowHtml, docs.flattenedOutputPaths, contents.enabled, rss.enabled)
  is<boolean>(blog.index, blog.categories, blog.tags, blog.authors, config.sitemap.enabled, config.robots.enabled)
  is<number>(contents.minHeadingLevel, contents.maxHeadingLevel, blog.postsPerPage, rss.fullContent, rss.limit ?? 0)
  is<Record<string, string>>(config.sourceDirectories, config.outputDirectories, config.translations, ...config.meta)
  is<string | boolean>(config.footer, markdown.cache)
  is<unknown[]>(markdown.remarkPlugins, markdown.rehypePlugins)
  is<Record<string, AuthorConfig>>(config.authors)
  is<ExtensionClass[]>(config.extensions)
  // @ts-expect-error The config's types are not so loose that anything passes.
  defineConfig({ blog: { postsPerPage: 'ten' } })

  return [
    defineConfig({}),
    defineConfig({ blog: false, rss: false, sitemap: false, robots: false, footer: false, garden: { beds: 2 } }),
    defineConfig({
      docs: { tableOfContents: false },
      meta: { robots: 'all' },
      markdown: { cache: 'auto', parser: 'auto' },
    }),
    defineConfig({
      name: 'Garden',
      description: 'Notes',
      url: 'https://example.org',
      language: 'de',
      prettyUrls: true,
      sourceRoot: 'src',
      outputDirectory: 'public',
      mediaDirectory: '_assets',
      sourceDirectories: { MarkdownPost: 'articles' },
      outputDirectories: { MarkdownPost: 'blog' },
      authors: { ada: 'Ada', bo: { name: 'Bo', website: '/', bio: 'Digs.', avatar: 'bo.svg', socials: { a: 'b' } } },
      meta: [{ name: 'robots', content: 'all' }],
      head: '',
      scripts: '',
      footer: 'Bye',
      translations: { home: 'Start' },
      markdown: {
        allowHtml: true,
        remarkPlugins: ['a', ['b', {}]],
        rehypePlugins: [() => {}],
        parser: 'remark',
        cache: true,
      },
      docs: {
        flattenedOutputPaths: false,
        sourceFileLocationBase: 'https://example.org',
        tableOfContents: { enabled: true, minHeadingLevel: 1, maxHeadingLevel: 3 },
      },
      blog: { postsPerPage: 5, index: true, categories: true, tags: true, authors: true },
      rss: { enabled: true, filename: 'rss.xml', title: 'News', description: 'All news', limit: 5, fullContent: 1 },
      sitemap: { enabled: true },
      robots: { enabled: true },
      validate: { ignore: ['/app/*'] },
      extensions: [GardenExtension],
    }),
  ]
}

export async function kernels(route: Route): Promise<void> {
  const kernel = await createKernel({ root: '.', config: {}, drafts: true, preview: false, cache: false, env: {} })
  is<HydeKernel>(await createKernel(), currentKernel(), Hyde)
  is<Promise<void>>(kernel.boot())
  is<number>(kernel.run(() => 1))
  const result = await kernel.build({
    strict: true,
    clean: true,
    onWait() {},
    onProgress: (done, total) => is<number>(done, total),
  })
  is<BuildResult>(result, await kernel.build())
  is<string>(result.outputDirectory, ...result.files, ...result.written, ...result.removed)
  is<Diagnostic[]>(result.warnings, kernel.warnings)
  is<string | Uint8Array>(await kernel.render('index'), await kernel.render(route))
  is<[FileCollection, PageCollection, RouteCollection]>([kernel.files(), kernel.pages(), kernel.routes()])
  is<Maybe<Route>>(kernel.currentRoute(), Routes.current(), Routes.find('a'))
  is<[Route, boolean, RouteCollection]>([Routes.get('a'), Routes.exists('a'), Routes.all()])
  is<Maybe<HydePage>>(kernel.currentPage())
  is<string>(
    kernel.relativeLink('a'),
    kernel.relativeLink(route, { pretty: true, from: route }),
    kernel.formatLink('a'),
  )
  is<string>(kernel.url(), kernel.url('a'), kernel.url(route, { pretty: false }), kernel.asset('a.css'), kernel.root)
  is<string>(kernel.path(), kernel.path('a', 'b'), kernel.statePath('a', 'b'), kernel.readText('a'), ...kernel.notices)
  is<string[]>(kernel.listFiles('a'), kernel.listFiles('a', { dotfiles: true, recursive: false }))
  is<boolean>(kernel.isBooted, kernel.isPreview, kernel.hasAsset('a.css'), kernel.has('blog'), kernel.has('other'))

  kernel.registerExtension(GardenExtension)
  is<boolean>(kernel.hasExtension(GardenExtension), kernel.hasExtension('@hyde/search'))
  is<GardenExtension>(kernel.getExtension(GardenExtension))
  is<HydeExtension>(kernel.getExtension('GardenExtension'), ...kernel.getExtensions())
  kernel.booting((given) => is<HydeKernel>(given))
  kernel.booted(async (given) => is<HydeKernel>(given))
  kernel.beforeBuild((given) => is<HydeKernel>(given))
  kernel.afterBuild(async (given) => is<BuildResult>(given))

  const sources: AssetSource[] = [
    { file: 'a' },
    { file: new URL('file:///a') },
    { contents: '' },
    { contents: new Uint8Array() },
  ]
  for (const source of sources) kernel.addAsset('garden/a', source)
  const generator: OutputGenerator = {
    directory: 'garden',
    generate: async (site: RenderedSite): Promise<GeneratedFile[]> => [{ path: 'a', contents: await site.read(route) }],
  }
  kernel.addOutputGenerator(generator)
  kernel.addOutputGenerator({ directory: 'seeds', generate: () => [{ path: 'a', contents: new Uint8Array() }] })

  const dry: CommandOption = { type: 'boolean', description: 'Dry' }
  const command: Command = {
    name: 'garden:water',
    description: 'Water',
    arguments: ['BED', '[LITRES]'],
    options: { dry, can: { type: 'string', description: 'Can' } },
    run({ kernel, args, options, print }: CommandContext) {
      is<Maybe<string | boolean>>(options.dry)
      print(kernel.path(...args))
      return 1
    },
  }
  kernel.addCommand(command)
  kernel.addCommand({ name: 'garden:rest', description: 'Rest', async run() {} })
}

export function diagnostics(kernel: HydeKernel): void {
  const details: DiagnosticDetails = { file: 'a', line: 1, column: 1, value: 1, extension: 'a', hint: 'Fix it.' }
  const error = new HydeError('Wrong.', { ...details, cause: 1 })
  is<HydeError>(HydeError.from(1), HydeError.from(1, details), HydeError.combine([error]), ...error.errors)
  is<Error & Diagnostic>(error)
  kernel.report(new HydeError('Wrong.'))
  kernel.warn('Odd.')
  kernel.warn('Odd.', kernel.locateConfig('garden', 0))
  kernel.notice('Done.')
}

export async function services(views: Views, markdown: Markdown, cache: Cache, blog: Blog): Promise<void> {
  is<[Views, Markdown, Cache, Blog]>([Hyde.views, Hyde.markdown, Hyde.cache, Hyde.get('blog')])
  for (const directory of ['views', new URL('file:///views')]) {
    views.addNamespace('garden', directory)
    views.addDirectory(directory)
  }
  views.addGlobal('Garden', {})
  views.addWords({ bed: 'Bed' })
  const slots: SlotName[] = ['head', 'header', 'sidebar', 'beforeContent', 'afterContent', 'footer', 'scripts', 'own']
  const fillers: SlotFiller[] = ['garden::a', (page) => page.title, async () => undefined]
  for (const slot of slots) for (const filler of fillers) views.addToSlot(slot, filler, { priority: 1 })
  views.addToSlot('head', 'garden::a')
  is<Maybe<string>>(await views.render('a'), await views.render('a', { beds: 1 }), views.words.bed)
  is<boolean>(views.has('a'), cache.isEnabled)

  markdown.addRemarkPlugin(() => {})
  markdown.addRemarkPlugin(() => {}, { pure: true })
  markdown.addRehypePlugin([() => {}, { level: 1 }], { pure: true })
  is<string>(markdown.parser, await markdown.render('a'), await markdown.render('a', { trusted: false }))
  is<number>(await cache.remember(['a'], () => 1), await cache.remember(['a'], async () => 1))

  for (const taxonomy of ['categories', 'tags', 'authors'] satisfies Taxonomy[]) {
    is<Maybe<Term>>(blog.term(taxonomy, 'a'))
    is<Maybe<Route>>(blog.index, blog.route(taxonomy, 'a'))
    for (const { name, slug, posts } of blog.terms(taxonomy)) is<[string, string, MarkdownPost[]]>([name, slug, posts])
  }
}

export async function pages(date: PageDate, image: FeaturedImage, author: Author): Promise<void> {
  const init: PageInit = {
    identifier: 'a',
    matter: { title: 'A' },
    body: '',
    sourcePath: 'a.md',
    outputDirectory: '',
    outputExtension: '.html',
    trusted: true,
    matterText: '',
  }
  is<PageClass>(HtmlPage, EdgePage, MarkdownPage, MarkdownPost, DocumentationPage, InMemoryPage)
  is<HydePage>(new HtmlPage(init), new EdgePage(init), new MarkdownPage({ identifier: 'a', matter: new FrontMatter() }))
  is<HydePage>(await MarkdownPage.parse(new SourceFile('a.md', MarkdownPage)))
  is<InMemoryPage>(
    InMemoryPage.make({ ...init, contents: 'a' }),
    InMemoryPage.make({ ...init, contents: async (own) => own.title }),
  )
  is<Collection<PlantPage, string>>(PlantPage.all())

  const page: PlantPage = PlantPage.get('a')
  const { fields, matter } = page
  is<string>(page.identifier, page.body, page.outputDirectory, page.outputExtension, page.routeKey, page.outputPath)
  is<string>(page.getLink(), ...fields.list('a'))
  is<Maybe<string>>(page.sourcePath, page.description, page.canonicalUrl, fields.text('a'), fields.url('a'))
  is<boolean>(page.trusted, page.isDraft, fields.hasGroup('a'), fields.boolean('a') ?? false, matter.has('a.b'))
  is<[PageClass, Route, PageNavigation]>([page.pageClass, page.route, page.navigation])
  is<[Maybe<number>, Maybe<PageDate>, DiagnosticDetails]>([fields.number('a'), fields.date('a'), fields.locate('a')])
  is<unknown>(matter.get('a.b'), matter.get('a.b', 1), matter.anyKey, matter.toJSON().anyKey)

  const post = new MarkdownPost(init)
  is<Collection<MarkdownPost, string>>(MarkdownPost.getLatestPosts())
  is<[Maybe<PageDate>, Maybe<FeaturedImage>, Maybe<Author>]>([post.date, post.image, post.author])
  is<Maybe<string>>(post.category, ...post.tags)
  is<number>(post.readingTime, date.year, date.month, date.day, date.valueOf(), date.toDate().getTime())
  is<string>(date.format(), date.format({ month: 'long' }, 'de'), date.toISOString(), date.toJSON(), date.toString())
  is<string>(image.source, image.getLink(), image.getUrl(), author.username, author.name)

  const doc = new DocumentationPage(init)
  is<[readonly OrderedName[], boolean, Maybe<string>]>([doc.segments, doc.isHome, doc.editUrl])

  const document = new MarkdownDocument('a', { title: 'A' }, { sourcePath: 'a.md', trusted: true })
  is<MarkdownDocument>(new MarkdownDocument('a'), new MarkdownDocument('a', new FrontMatter({ title: 'A' })))
  is<MarkdownDocument>(MarkdownDocument.parse('a'), MarkdownDocument.parse('a', { trusted: false }))
  is<Maybe<MarkdownDocument>>(page.markdown, document.withMatter({ title: 'B' }))
  is<string>(document.body, await document.toHtml(), await document.toHtml({ absolute: true }))
  is<[FrontMatter, Maybe<string>, Maybe<string>]>([document.matter, document.title, document.excerpt])
  is<Heading[]>(await document.headings(), await doc.tableOfContents(), [{ depth: 2, id: 'a', text: 'A' }])
}

export function helpers(): void {
  is<string>(escapeHtml('a'), scriptJson({}), makeTitle('a'), slugify('a'), nearest('a', new Set(['b'])) ?? '')
  is<Maybe<number>>(compareNaturally('a', 'b'), locateKey('a', ['a', 0])?.line, locateKey('a', [])?.column)
  is<unknown>(parseJson('1'), parseJson('1', 'a.json'), parseYaml('1'), parseYaml('1', 'a.yml'))
}

interface Plant {
  name: string
  height: number
  bed: { row: number }
}

export function collections(plant: Plant): void {
  type List<V> = Collection<V, number>
  type Keyed<V> = Collection<V, string>
  const list: List<Plant> = Collection.of([plant])
  const keyed: Keyed<Plant> = Collection.keyed([['a', plant]])
  const isTall = (value: Plant, key: number) => value.height > key
  // @ts-expect-error A path gives the type of its value, and no looser one.
  is<List<string>>(list.pluck('bed.row'))

  is<Plant[]>([...list], list.all(), list.toArray(), list.toJSON())
  is<Record<string, Plant>>(keyed.all(), keyed.toJSON(), Object.fromEntries(keyed.entries()))
  is<Plant>(
    keyed.get('a', plant),
    keyed.get('a', () => plant),
    list.first(isTall, plant),
    list.last(null, plant),
  )
  is<Plant>(list.firstOrFail(), list.firstOrFail('height', '>', 1))
  is<Maybe<Plant>>(
    list.get(0),
    list.first(),
    list.last(),
    list.firstWhere('name', 'a'),
    list.before(plant),
    list.after(isTall),
  )
  is<boolean>(keyed.has('a'), keyed.has(['a']), keyed.hasAny(['a']), list.isEmpty(), list.isNotEmpty())
  is<boolean>(
    list.contains(plant),
    list.contains('height', 1),
    list.doesntContain(isTall),
    list.every('height', '>=', 1),
  )
  is<number>(
    list.count(),
    list.length,
    list.sum(),
    list.sum('height'),
    list.reduce((sum, { height }) => sum + height, 0),
  )
  is<Maybe<number>>(list.avg('height'), list.average('height'), list.median('height'), list.search(plant))
  is<Maybe<number>>(
    list.min('height'),
    list.max(({ height }) => height),
    Collection.of([1]).min(),
    list.keys().max(),
  )
  is<string>(list.join(), list.join(', ', ' and '), list.implode(', '), list.implode('name', ', '))

  is<List<Plant>>(list.filter(), list.filter(isTall), list.reject(isTall), list.each(isTall), ...list.partition(isTall))
  is<List<Plant>>(
    list.where('name'),
    list.where('name', 'a'),
    list.whereIn('name', ['a']),
    list.whereNotIn('name', ['a']),
  )
  for (const operator of ['=', '==', '===', '!=', '<>', '!==', '<', '<=', '>', '>='] as const)
    list.where('height', operator, 1)
  is<List<Plant>>(list.whereNull(), list.whereNull('name'), list.whereNotNull(), list.whereNotNull('name'))
  is<List<Plant>>(list.whereBetween('height', [1, 2]), list.whereNotBetween('height', [1, 2]))
  is<Keyed<MarkdownPost>>(
    Hyde.pages().whereInstanceOf(MarkdownPost),
    Hyde.pages().filter((page) => page instanceof MarkdownPost),
  )
  is<List<Plant>>(
    list.only([0]),
    list.except(0),
    list.diff([plant]),
    list.intersect(list),
    list.unique(),
    list.unique('name'),
  )
  is<List<Plant>>(
    list.sort(),
    list.sort((a, b) => a.height - b.height),
    list.sortDesc(),
    list.reverse(),
  )
  is<List<Plant>>(list.sortBy('name', 'desc'), list.sortBy(['name', ['height', 'asc']]), list.sortByDesc(isTall))
  is<List<Plant>>(list.sortKeys(), list.sortKeysDesc(), list.take(1), list.skip(1), list.slice(1), list.slice(1, 2))
  is<List<Plant>>(list.takeWhile(isTall), list.takeUntil(plant), list.skipWhile(isTall), list.skipUntil(plant))
  is<List<Plant>>(
    list.forPage(1, 10),
    keyed.values(),
    list.concat([plant]),
    list.merge([plant]),
    list.chunk(2).collapse(),
  )
  is<List<Plant>>(
    list.when(true, (all) => all.take(1)),
    list.when(
      false,
      (all) => all.take(1),
      (all) => all.skip(1),
    ),
  )

  is<List<number>>(
    list.map(({ height }, key) => height + key),
    list.flatMap(({ height }) => [height]),
    list.pluck('bed.row'),
  )
  is<Keyed<number>>(
    list.pluck('height', 'name'),
    list.countBy('name'),
    list.mapWithKeys(({ name, height }) => [name, height] as const),
  )
  is<Keyed<Plant>>(list.keyBy('name'), keyed.merge({ b: plant }), keyed.merge(keyed))
  is<Keyed<List<Plant>>>(list.groupBy('name'), list.groupBy(isTall, true))
  is<List<List<Plant>>>(list.chunk(2), list.split(2))
  is<List<unknown>>(list.flatten(), list.flatten(1), Collection.of())
  is<number>(list.pipe((all) => all.count()))
}

export class PlantCollection extends Collection<Plant, string> {
  constructor() {
    super(new Map(), true)
  }

  tallPlants(): Collection<Plant, string> {
    const tests = [this.matcher('height', ['>', 1]), this.finder(({ height }) => height > 1)]
    is<[boolean, Maybe<Plant>]>([this.isKeyed, this.items.get(this.ownKey(1))])
    return this.withItems([...this.items].filter(([key, plant]) => tests.every((test) => test(plant, key))))
  }
}
