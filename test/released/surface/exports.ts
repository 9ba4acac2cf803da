const KERNEL = `
  root views markdown cache isPreview run() boot() isBooted build() render() files() pages() routes() currentRoute()
  currentPage() relativeLink() formatLink() url() asset() hasAsset() registerExtension() hasExtension()
  getExtension() getExtensions() booting() booted() config addConfigSection() locateConfig() provide() has() get()
  addCommand() addAsset() beforeBuild() afterBuild() addOutputGenerator() addSourceDirectory() path() statePath()
  readText() listFiles() report() warn() notice() warnings notices`

// Every export of every entry. `name()` is a method and `name?` is optional.
// A class also has the members of the export that it `extends`.
export const EXPORTS = {
  '@hyde/core': {
    functions: `
      compareNaturally createKernel currentKernel defineConfig escapeHtml locateKey makeTitle nearest parseJson
      parseYaml scriptJson slugify`,
    objects: {
      Hyde: KERNEL,
      Routes: 'get() find() exists() all() current()',
    },
    classes: {
      Collection: {
        members: `
          keys() values() map() flatMap() collapse() flatten() mapWithKeys() pluck() groupBy() keyBy() countBy()
          chunk() split() concat() merge() pipe() when() sort() sortDesc() sortBy() sortByDesc() sortKeys()
          sortKeysDesc() reverse() take() skip() slice() forPage() takeWhile() takeUntil() skipWhile() skipUntil()
          filter() reject() where() whereIn() whereNotIn() whereNull() whereNotNull() whereBetween()
          whereNotBetween() whereInstanceOf() only() except() diff() intersect() unique() partition() reduce() sum()
          avg() average() median() min() max() join() implode() entries() all() toArray() toJSON() get() has()
          hasAny() count() length isEmpty() isNotEmpty() first() last() firstWhere() firstOrFail() search() before()
          after() contains() doesntContain() every() each() [Symbol.iterator]()`,
        protected: 'withItems() items isKeyed ownKey() matcher() finder()',
        static: 'of() keyed()',
      },
      DocumentationPage: { extends: 'HydePage', members: 'segments isHome editUrl tableOfContents()' },
      EdgePage: { extends: 'HydePage' },
      FileCollection: { extends: 'Collection', members: 'addFile() removeFile() getFile() getFiles()' },
      FrontMatter: { members: 'get() has() toJSON()' },
      HtmlPage: { extends: 'HydePage' },
      HydeError: {
        members: 'message stack? cause? name file? line? column? value? extension? hint? errors',
        static: 'combine() from()',
      },
      HydeExtension: {
        members: 'register? booting? discoverFiles? discoverPages? discoverRoutes? booted?',
        protected: 'kernel',
        static: 'getPageClasses()',
      },
      HydePage: {
        members: `
          identifier sourcePath matter fields body trusted navigation isDraft pageClass slug outputDirectory
          outputExtension routeKey outputPath route getLink() title description canonicalUrl markdown content()
          compile()`,
        protected: 'kernel',
        static: `
          sourceDirectory outputDirectory fileExtension outputExtension template showInNavigation parse() all() get()`,
      },
      InMemoryPage: { extends: 'HydePage', static: 'make()' },
      MarkdownDocument: {
        members: 'matter body title excerpt headings() toHtml() withMatter() toString()',
        static: 'parse()',
      },
      MarkdownPage: { extends: 'HydePage' },
      MarkdownPost: {
        extends: 'HydePage',
        members: 'date category tags image author readingTime',
        static: 'getLatestPosts()',
      },
      PageCollection: { extends: 'Collection', members: 'addPage() removePage() getPage() getPages()' },
      Route: {
        members: `
          page routeKey outputPath isFallback sourcePath isAsset isHtml isActive() getLink() getUrl() toString()`,
      },
      RouteCollection: {
        extends: 'Collection',
        members: `
          addRoute() removeRoute() findRoute() getRoute() getRoutes() resolve() findByOutputPath()`,
      },
      SourceFile: { members: 'path pageClass identifier read()' },
    },
    types: {
      AssetSource: '',
      Author: 'username name toString() website? bio? avatar? socials?',
      AuthorConfig: 'name? website? bio? avatar? socials?',
      Blog: 'index terms() term() route()',
      BuildOptions: 'strict? clean? onWait? onProgress?',
      BuildResult: 'outputDirectory files written removed warnings',
      Cache: 'isEnabled remember()',
      Command: 'name description arguments? options? run()',
      CommandContext: 'kernel args options print()',
      CommandOption: 'type description',
      Diagnostic: 'message file? line? column? value? extension? hint?',
      DiagnosticDetails: 'file? line? column? value? extension? hint?',
      DocumentOptions: 'sourcePath? trusted?',
      ExtensionClass: 'getPageClasses()',
      FeaturedImage: `
        source altText? titleText? caption? authorName? authorUrl? copyright? licenseName? licenseUrl? getLink()
        getUrl() toString()`,
      GeneratedFile: 'path contents',
      Heading: 'depth id text',
      HydeConfig: `
        name description? url? language prettyUrls sourceRoot outputDirectory mediaDirectory sourceDirectories
        outputDirectories authors meta head scripts footer translations markdown docs blog rss sitemap robots
        validate extensions`,
      HydeKernel: KERNEL,
      HydeServices: 'blog',
      InMemoryPageInit: `
        contents? view? data? identifier matter? body? sourcePath? outputDirectory? outputExtension? trusted?
        matterText?`,
      KernelOptions: 'root? config? drafts? preview? cache? env?',
      LinkOptions: 'pretty? from?',
      Markdown: 'addRemarkPlugin() addRehypePlugin() parser render()',
      MatterFields: 'text() number() boolean() list() date() url() hasGroup() locate()',
      OrderedName: 'name priority?',
      OutputGenerator: 'directory generate()',
      PageClass: `
        sourceDirectory outputDirectory fileExtension outputExtension template showInNavigation parse()`,
      PageDate: `
        year month day valueOf() toDate() toISOString() toJSON() format() toString() [Symbol.toPrimitive]()`,
      PageInit: `
        identifier matter? body? sourcePath? outputDirectory? outputExtension? trusted? matterText?`,
      PageNavigation: 'label? priority? hidden? group?',
      PluginOptions: 'pure?',
      RenderedSite: 'read()',
      ScanOptions: 'dotfiles? recursive?',
      SlotFiller: '',
      SlotName: '',
      Taxonomy: '',
      Term: 'name slug posts',
      UserConfig: `
        name? description? url? language? prettyUrls? sourceRoot? outputDirectory? mediaDirectory? sourceDirectories?
        outputDirectories? authors? meta? head? scripts? footer? translations? markdown? docs? blog? rss? sitemap?
        robots? validate? extensions?`,
      Views: 'words addNamespace() addDirectory() addGlobal() addWords() addToSlot() has() render()',
    },
  },
  '@hyde/core/testing': {
    functions: 'buildSite createSite',
    types: {
      SiteFiles: '',
      SiteOptions: 'extensions? config? drafts? preview? cache? env? strict? clean?',
      SiteResult: 'outputs written removed errors warnings notices kernel',
      TestSite: 'root write() remove() build() dispose()',
    },
  },
  '@hyde/data-collections': {
    classes: {
      DataCollections: { static: 'markdown() yaml() json() pages() setDirectory()' },
      DataCollectionsExtension: { extends: 'HydeExtension', members: 'register() discoverPages()' },
      DataPage: { extends: 'InMemoryPage', members: 'collection key entry' },
      default: { extends: 'HydeExtension', members: 'register() discoverPages()' },
    },
    types: {
      CollectionConfig: 'schema? pages?',
      CollectionPagesConfig: 'view outputDirectory? titleKey?',
      DataCollectionSchemas: '',
      DataCollectionsConfig: 'directory? collections?',
      MarkdownEntry: 'matter body title excerpt headings() toHtml() withMatter() toString()',
      YamlEntry: '',
    },
  },
  '@hyde/highlight': {
    classes: {
      default: { extends: 'HydeExtension', members: 'register()' },
    },
    types: {
      HighlightConfig: 'themes? aliases exclude copyButton',
    },
  },
  '@hyde/json-pages': {
    classes: {
      JsonPage: { extends: 'HydePage', static: 'fromObject()' },
      JsonPagesExtension: { extends: 'HydeExtension', members: 'register() discoverPages()' },
      default: { extends: 'HydeExtension', members: 'register() discoverPages()' },
    },
    types: {
      JsonPageObject: 'identifier? slug? content?',
      JsonPageOptions: 'outputDirectory? trusted?',
      JsonPageSource: 'url headers? outputDirectory? map? timeout? retries? maxPages?',
      JsonPagesConfig: 'sources?',
    },
  },
  '@hyde/navigation': {
    classes: {
      DocumentationSidebar: {
        extends: 'NavigationMenu',
        members: 'getHome() getStart() getPrevious() getNext() getBreadcrumbs()',
        static: 'get()',
      },
      MainNavigationMenu: { extends: 'NavigationMenu', static: 'get()' },
      NavigationExtension: { extends: 'HydeExtension', members: 'register() booted()' },
      NavigationGroup: {
        extends: 'NavigationMenu',
        members: 'getLabel() getPriority() getGroupKey() isActive()',
        static: 'create()',
      },
      NavigationItem: {
        members: `
          getRoute() getPage() getLink() getLabel() getPriority() isActive() getExtraAttributes() toString()`,
        static: 'create()',
      },
      NavigationMenu: { members: 'add() getItems() getActiveTrail()' },
      default: { extends: 'HydeExtension', members: 'register() booted()' },
    },
    types: {
      Breadcrumb: 'label link?',
      LinkAttributes: '',
      MenuEntry: 'getLabel() getPriority() isActive() toString()',
      MenuEntryConfig: '',
      NavigationConfig: 'custom subdirectoryDisplay order labels exclude compact',
      SidebarConfig: 'header? footer collapsible order labels exclude compact',
    },
  },
  '@hyde/redirects': {
    classes: {
      RedirectPage: { extends: 'InMemoryPage' },
      default: { extends: 'HydeExtension', members: 'register() discoverPages() booted()' },
    },
    types: {
      RedirectHost: '',
      RedirectStatus: '',
      RedirectsConfig: '',
    },
  },
  '@hyde/search': {
    classes: {
      default: { extends: 'HydeExtension', members: 'register() discoverRoutes() booted()' },
    },
    types: {
      SearchConfig: 'exclude page',
    },
  },
}
