// What `kernel.hasExtension()` finds.
export const EXTENSIONS = `
  PagesExtension AssetsExtension ThemeExtension BlogExtension MetadataExtension FeedExtension SitemapExtension
  CommandsExtension DataCollectionsExtension HighlightExtension JsonPagesExtension NavigationExtension
  RedirectsExtension SearchExtension
  @hyde/core @hyde/data-collections @hyde/highlight @hyde/json-pages @hyde/navigation @hyde/redirects @hyde/search`

export const SERVICES = 'blog dataCollections.store navigation.main navigation.sidebar'

export const VIEWS = `
  hyde::layouts/app hyde::layouts/docs hyde::layouts/footer hyde::layouts/head hyde::layouts/navigation
  hyde::layouts/page hyde::layouts/post hyde::layouts/scripts hyde::pages/404 hyde::pages/home hyde::pages/listing
  hyde::components/featured-image hyde::components/post-list hyde::components/post-meta hyde::components/term
  hyde::partials/contents
  navigation::breadcrumbs navigation::head navigation::menu navigation::previous-next navigation::sidebar
  redirects::redirect redirects::script
  search::button search::dialog search::page search::partials/icon search::partials/panel search::partials/styles`

export const SLOTS = 'head header sidebar beforeContent afterContent footer scripts'

// What a layout can name. `name()` is a function. The last group comes from Edge.
export const GLOBALS = `
  page route routeKey config content words slot() scriptJson() Hyde.relativeLink() Routes.get() Collection.of()
  HtmlPage.all() EdgePage.all() MarkdownPage.all() MarkdownPost.all() DocumentationPage.all() InMemoryPage.all()
  Theme.direction Theme.titleOf() Theme.documentTitle() Theme.splitHeading() Theme.word() Theme.favicon()
  Theme.image() Theme.footer() Theme.overview() Blog.index Blog.terms() Blog.term() Blog.route()

  JsonPage.all() DataCollections.markdown() NavigationMenu() NavigationItem.create() NavigationGroup.create()
  MainNavigationMenu.get() DocumentationSidebar.get() MenuMarkup.dropdowns() MenuMarkup.tree() MenuMarkup.isLong()
  MenuMarkup.hasSidebar() MenuMarkup.footer()

  html.escape() html.safe() html.classNames() html.attrs() js.stringify() nl2br() inspect() truncate() excerpt()
  camelCase() snakeCase() dashCase() pascalCase() capitalCase() sentenceCase() dotCase() noCase() titleCase()
  pluralize() sentence() prettyMs() toMs() prettyBytes() toBytes() ordinal()`

export const WORDS = `
  skipToContent darkTheme onThisPage editThisPage permalink footnotes backToReference note tip important warning
  caution home pages documentation readTheDocs emptySite notFound notFoundText backToHome posts latestPosts allPosts
  category tag tags author website draft readingTime imageBy pagination pageOf newer older feed
  copyCode codeCopied codeNotCopied
  docs other menu mainMenu closeMenu breadcrumbs previousAndNext previous next
  redirectingTo
  search searchPlaceholder searchClose searchResults searchLoading searchNoResults searchOneResult searchManyResults
  searchMore searchFailed searchNeedsServer searchNeedsScripts`

// Each is published below media/.
export const ASSETS = `
  hyde/theme.css hyde/theme.js highlight/code.css highlight/copy.js navigation/navigation.css navigation/navigation.js
  search/search.css search/search.js search/panel.js`
