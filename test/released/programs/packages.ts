// A program written for the release's extension packages. It is type-checked and never run.
import {
  type Collection,
  defineConfig,
  type ExtensionClass,
  type HydeKernel,
  type HydePage,
  type InMemoryPage,
  type Route,
} from '@hyde/core'
import DataDefault, {
  type CollectionConfig,
  type CollectionPagesConfig,
  DataCollections,
  type DataCollectionsConfig,
  DataCollectionsExtension,
  DataPage,
  type MarkdownEntry,
  type YamlEntry,
} from '@hyde/data-collections'
import HighlightDefault, { type HighlightConfig } from '@hyde/highlight'
import JsonDefault, {
  JsonPage,
  type JsonPageObject,
  type JsonPageOptions,
  type JsonPageSource,
  type JsonPagesConfig,
  JsonPagesExtension,
} from '@hyde/json-pages'
import NavigationDefault, {
  type Breadcrumb,
  DocumentationSidebar,
  type LinkAttributes,
  MainNavigationMenu,
  type MenuEntry,
  type MenuEntryConfig,
  type NavigationConfig,
  NavigationExtension,
  NavigationGroup,
  NavigationItem,
  NavigationMenu,
  type SidebarConfig,
} from '@hyde/navigation'
import RedirectsDefault, {
  type RedirectHost,
  RedirectPage,
  type RedirectStatus,
  type RedirectsConfig,
} from '@hyde/redirects'
import SearchDefault, { type SearchConfig } from '@hyde/search'

declare function is<T>(...values: T[]): void
type Maybe<T> = T | undefined
type Member = { age: number }

declare const memberSchema: {
  '~standard': {
    version: 1
    vendor: string
    validate(value: unknown): { value: Member }
    types?: { input: unknown; output: Member }
  }
}

declare module '@hyde/data-collections' {
  interface DataCollectionSchemas {
    team: typeof memberSchema
  }
}

is<ExtensionClass>(DataDefault, HighlightDefault, JsonDefault, NavigationDefault, RedirectsDefault, SearchDefault)
is<ExtensionClass>(DataCollectionsExtension, JsonPagesExtension, NavigationExtension)

export function dataCollections({ config }: HydeKernel, page: DataPage<Member>): void {
  const pages: CollectionPagesConfig = { view: 'member', outputDirectory: 'people', titleKey: 'name' }
  const team: CollectionConfig = { schema: memberSchema, pages }
  defineConfig({
    dataCollections: { directory: 'data', collections: { team, alumni: { pages: 'member' }, other: {} } },
  })
  is<DataCollectionsConfig>(config.dataCollections, {})

  DataCollections.setDirectory('data')
  is<Collection<MarkdownEntry<Member>, string>>(
    DataCollections.markdown('team'),
    DataCollections.markdown('a', memberSchema),
  )
  is<Collection<YamlEntry<Member>, string>>(DataCollections.yaml('team'), DataCollections.yaml('a', memberSchema))
  is<Collection<Member, string>>(DataCollections.json('team'), DataCollections.json('a', memberSchema))
  is<Collection<unknown, string>>(DataCollections.json('a'), DataCollections.json('a', true))
  is<number>(DataCollections.markdown('team').firstOrFail().matter.age, DataCollections.yaml('team').firstOrFail().age)
  is<string>(DataCollections.markdown('a').firstOrFail().body, page.collection, page.key)
  is<boolean>(DataCollections.yaml('a').firstOrFail().has('a'))
  is<DataPage>(new DataPage({ identifier: 'a' }), ...DataCollections.pages('team'))
  is<Member>(page.entry)
}

export function highlight({ config }: HydeKernel): void {
  const themes = { light: 'github-light', dark: 'github-dark' } as const
  defineConfig({ highlight: { themes, aliases: { conf: 'ini' }, exclude: ['mermaid'], copyButton: false } })
  defineConfig({ highlight: {} })
  const { aliases, exclude, copyButton }: HighlightConfig = config.highlight
  is<[Record<string, string>, string[], boolean]>([aliases, exclude, copyButton])
}

export function jsonPages({ config }: HydeKernel): void {
  const object: JsonPageObject = { identifier: 'a', slug: 1, content: null, title: 'A' }
  const options: JsonPageOptions = { outputDirectory: 'news', trusted: true }
  is<JsonPage>(JsonPage.fromObject(object), JsonPage.fromObject(object, options), new JsonPage({ identifier: 'a' }))

  const source: JsonPageSource = {
    url: 'https://example.org',
    headers: { Accept: undefined },
    outputDirectory: 'news',
    map: (reply: { items: JsonPageObject[] }) => reply.items,
    timeout: 1,
    retries: 1,
    maxPages: 1,
  }
  const jsonPages: JsonPagesConfig = { sources: [source, { url: 'https://example.org', map: async () => [] }] }
  defineConfig({ jsonPages })
  for (const { timeout, retries, maxPages } of config.jsonPages.sources) is<number>(timeout, retries, maxPages)
}

export function navigation(kernel: HydeKernel, route: Route): void {
  const attributes: LinkAttributes = { rel: 'me', tabindex: 1, download: true }
  const item = NavigationItem.create(route, 'Label', 1, attributes)
  const group = NavigationGroup.create('Group', [item], 1)
  is<NavigationItem>(
    NavigationItem.create('a'),
    new NavigationItem('a'),
    new NavigationItem(route, null, null, attributes),
  )
  is<NavigationGroup>(
    NavigationGroup.create('A'),
    new NavigationGroup('A'),
    new NavigationGroup('A', [group], null).add(item),
  )
  is<string>(item.getLink(), item.getLabel(), group.getLabel(), group.getGroupKey())
  is<number>(item.getPriority(), group.getPriority())
  is<boolean>(item.isActive(), group.isActive())
  is<[Maybe<Route>, Maybe<HydePage>, LinkAttributes]>([item.getRoute(), item.getPage(), item.getExtraAttributes()])

  const menu = new NavigationMenu([item, group]).add(item).add([group])
  const sidebar = new DocumentationSidebar([item], item)
  is<Collection<MenuEntry, number>>(menu.getItems(), new NavigationMenu().getActiveTrail())
  is<MainNavigationMenu>(MainNavigationMenu.get(), kernel.get('navigation.main'))
  is<DocumentationSidebar>(DocumentationSidebar.get(), kernel.get('navigation.sidebar'))
  is<Maybe<NavigationItem>>(sidebar.getHome(), sidebar.getStart(), sidebar.getPrevious(), sidebar.getNext())
  is<Collection<Breadcrumb, number>>(sidebar.getBreadcrumbs())

  const custom: MenuEntryConfig[] = [
    item,
    'a',
    { destination: 'a', label: 'A', priority: 1, attributes },
    { label: 'A', items: [group, 'a'], priority: 1 },
  ]
  for (const subdirectoryDisplay of ['hidden', 'dropdown', 'flat'] as const) {
    defineConfig({
      navigation: { order: ['a'], labels: { a: 'A' }, exclude: ['a'], compact: true, custom, subdirectoryDisplay },
      sidebar: {
        order: { a: 1 },
        labels: {},
        exclude: [],
        compact: 50,
        header: 'A',
        footer: false,
        collapsible: false,
      },
    })
  }
  is<[NavigationConfig, SidebarConfig]>([kernel.config.navigation, kernel.config.sidebar])
}

export function redirects({ config }: HydeKernel, page: HydePage): void {
  for (const status of [301, 302, 307, 308] satisfies RedirectStatus[]) {
    const redirects: RedirectsConfig = { '/a': '/b', '/c': { to: '/d' }, '/e': { to: '/f', status } }
    defineConfig({ redirects, redirectRules: { hosts: 'netlify' } })
  }
  const hosts: RedirectHost[] = ['netlify', 'cloudflare', 'vercel', 'apache', 'nginx']
  defineConfig({ redirectRules: { hosts } })
  is<[Readonly<Record<string, unknown>>, RedirectHost[]]>([config.redirects, config.redirectRules.hosts])
  if (page instanceof RedirectPage) is<[InMemoryPage, Promise<string>]>([page, page.compile()])
}

export function search({ config }: HydeKernel): void {
  defineConfig({ search: { exclude: ['a'], page: false } })
  defineConfig({ search: {} })
  const { exclude, page }: SearchConfig = config.search
  is<[string[], boolean]>([exclude, page])
}
