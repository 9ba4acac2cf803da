import type { Type } from '../edge/code.ts'
import type { Rule, Rules } from './rules.ts'

const capital = (name: string): string => name.replace(/^./, (letter) => letter.toUpperCase())

/** Members that Hyde has under the same name. */
const sameProperties = (result: string, names: string): Rules =>
  Object.fromEntries(names.split(' ').map((name) => [name, [result, `$0.${name}`]]))

const sameMethods = (result: string, names: string): Rules =>
  Object.fromEntries(
    names
      .split(/\s+/)
      .map((name) => [
        name,
        [result, ...['', '$raw1', '$raw1, $raw2', '$raw1, $raw2, $raw3'].map((args) => `$0.${name}(${args})`)],
      ]),
  )

const IMAGE_TEXTS = [
  'altText',
  'titleText',
  'caption',
  'authorName',
  'authorUrl',
  'copyrightText',
  'licenseName',
  'licenseUrl',
]
const imageText = (name: string): string => `$0.${name.replace('copyrightText', 'copyright')}`
const MATTER: Rule = ['data?', '$0.matter', '$0.matter.get($key1)', '$0.matter.get($key1, $raw2)']
const GET = ['$0.get($key1)', '$0.get($key1, $raw2)']
const MENU_ITEMS: Rule = ['collection:entry', '$0.getItems()']
const DATE_PARTS: Rules = {
  short: ['string', "$0.format({ dateStyle: 'medium' })"],
  sentence: ['string', "$0.format({ dateStyle: 'full' })"],
  datetime: ['string', '$0.toISOString()'],
  string: ['string', '$0.toISOString().slice(0, 10)'],
  dateTimeObject: ['same', '$0'],
  timestamp: ['number', '$0 / 1000'],
}

/** In these rules, the first argument is the object. */
export const PROPERTIES: Partial<Record<Type, Rules>> = {
  page: {
    ...sameProperties('string', 'title identifier routeKey'),
    ...sameProperties('string?', 'description category canonicalUrl'),
    date: ['date?', '$0.date'],
    author: ['author?', '$0.author'],
    image: ['image?', '$0.image'],
    matter: ['matter', '$0.matter'],
    markdown: ['document?', '$0.markdown'],
    navigation: ['data', '$0.navigation'],
  },
  document: { matter: ['matter', '$0.matter'], markdown: ['same', '$0'], body: ['string', '$0.body'] },
  author: { ...sameProperties('string?', 'name username website bio avatar'), socials: ['data?', '$0.socials'] },
  image: {
    source: ['string', '$0.getLink()'],
    ...Object.fromEntries(IMAGE_TEXTS.map((name) => [name, ['string?', imageText(name)]])),
  },
  date: { ...DATE_PARTS, ...sameProperties('number', 'year month day') },
  moment: {
    year: ['number', '$0.getUTCFullYear()'],
    month: ['number', '$0.getUTCMonth() + 1'],
    day: ['number', '$0.getUTCDate()'],
  },
  menu: { items: MENU_ITEMS },
  entry: {
    label: ['string', '$0.getLabel()'],
    destination: ['string', '$0.getLink()'],
    priority: ['number', '$0.getPriority()'],
    items: ['collection:entry?', '$0.getItems?.()'],
  },
}

/** A method of an object of unknown type is looked for in this order. */
export const METHODS: Partial<Record<Type, Rules>> = {
  page: {
    matter: MATTER,
    data: ['data?', '$member1 ?? $0?.matter.get($key1)', '$member1 ?? $0?.matter.get($key1, $raw2)'],
    has: ['boolean', '$0.matter.has($raw1)'],
    title: ['string', 'Theme.documentTitle($0.title)'],
    htmlTitle: ['string', 'Theme.documentTitle($0.title)'],
    markdown: ['document?', '$0.markdown'],
    metadata: ['html', "$0 && await slot('head')"],
    getRoute: ['route', '$0.route'],
    getLink: ['string', '$0.getLink()'],
    getCanonicalUrl: ['string?', '$0.canonicalUrl'],
    getOnlineSourcePath: ['string?', '$0.editUrl'],
    navigationMenuLabel: ['string', '$0?.navigation.label ?? $0?.title'],
    navigationMenuPriority: ['number', '$0?.navigation.priority ?? 999'],
    navigationMenuGroup: ['string?', '$0.navigation.group'],
    showInNavigation: ['boolean', '!$0?.navigation.hidden'],
    ...Object.fromEntries(
      ['identifier', 'routeKey', 'sourcePath', 'outputPath'].map((name) => [
        `get${capital(name)}`,
        ['string', `$0.${name}`],
      ]),
    ),
  },
  route: {
    getPage: ['page', '$0.page'],
    getLink: ['string', '$0.getLink()'],
    getPageIdentifier: ['string', '$0.page.identifier'],
    getPageClass: ['string', '$0.page.pageClass.name'],
    is: ['boolean', '$0.is($1?.routeKey ?? $1)'],
    ...Object.fromEntries(
      ['routeKey', 'sourcePath', 'outputPath'].map((name) => [`get${capital(name)}`, ['string', `$0.${name}`]]),
    ),
  },
  entry: {
    ...sameMethods('string', 'getLabel getLink getGroupKey'),
    getDestination: ['string', '$0.getLink()'],
    getPriority: ['number', '$0.getPriority()'],
    getPage: ['page?', '$0.getPage()'],
    getExtraAttributes: ['data', '$0.getExtraAttributes()'],
    getItems: MENU_ITEMS,
    isActive: ['boolean', '$0.isActive()'],
    isCurrent: ['boolean', '$0.isActive()'],
  },
  menu: {
    getItems: MENU_ITEMS,
    getHeader: ['string?', '$0 && config.sidebar.header'],
    hasGroups: ['boolean', '$0.getItems().contains((item) => item instanceof NavigationGroup)'],
    hasDropdowns: ['boolean', '$0.getItems().contains((item) => item instanceof NavigationGroup)'],
  },
  collection: {
    ...sameMethods(
      'collection:item',
      `filter reject where whereIn whereNotIn whereNull whereNotNull whereBetween only except intersect diff unique take skip
      takeWhile takeUntil skipWhile skipUntil slice forPage sort sortDesc sortBy sortByDesc sortKeys sortKeysDesc reverse
      values keyBy merge concat`,
    ),
    ...sameMethods('collection', 'map mapWithKeys flatMap collapse flatten pluck keys countBy'),
    ...sameMethods('collection:collection', 'groupBy chunk split'),
    ...sameMethods('item?', 'first last firstWhere before after'),
    get: ['item?', ...GET],
    ...sameMethods('boolean', 'has hasAny isEmpty isNotEmpty contains doesntContain every'),
    ...sameMethods('number', 'count sum avg average median'),
    ...sameMethods('string', 'join implode'),
    ...sameMethods('unknown?', 'min max search reduce'),
    all: ['data:item', '$0.all()'],
    toArray: ['data:item', '$0.all()'],
    toJson: ['string', 'JSON.stringify($raw0)'],
  },
  image: {
    getSource: ['string', '$0.getLink()'],
    getMetadataArray: ['map', '{ url: $0?.getLink(), contentUrl: $0?.getLink() }'],
    ...Object.fromEntries(
      IMAGE_TEXTS.flatMap((name) => [
        [`get${capital(name)}`, ['string?', imageText(name)]],
        [`has${capital(name)}`, ['boolean', imageText(name)]],
      ]),
    ),
  },
  author: {
    getName: ['string', '$0.name'],
    getPosts: ['collection:page', "MarkdownPost.getLatestPosts().where('author.name', $0?.name)"],
  },
  document: {
    matter: MATTER,
    markdown: ['same', '$0'],
    body: ['string', '$0.body'],
    toHtml: ['html', 'await $0?.toHtml()'],
    compile: ['html', 'await $0?.toHtml()'],
  },
  matter: { get: ['data?', ...GET], ...sameMethods('boolean', 'has'), toArray: ['data', '$0.toJSON()'] },
  date: { getTimestamp: ['number', '$0 / 1000'], toIso8601String: ['string', '$0.toISOString()'] },
  moment: {
    toIso8601String: ['string', '$0.toISOString()'],
    toDateString: ['string', '$0.toISOString().slice(0, 10)'],
  },
  data: { getMinutes: ['number', '$0.minutes'], getFormatted: ['string', "$0.minutes + ' min'"] },
  html: {
    toHtml: ['html', '$0'],
    isEmpty: ['boolean', "$text0.trim() === ''"],
    isNotEmpty: ['boolean', "$text0.trim() !== ''"],
  },
  // All items are on the one page that there is.
  paginator: {
    getItemsForPage: ['collection:item', '$0'],
    getPageLinks: ['list', '$0 && []'],
    ...Object.fromEntries(
      'previous next hasMultiplePages canNavigateBack canNavigateForward'
        .split(' ')
        .map((name) => [name, ['boolean', '$0 && false']]),
    ),
    ...Object.fromEntries(
      'currentPage totalPages lastPage firstItemNumberOnPage'.split(' ').map((name) => [name, ['number', '$0 && 1']]),
    ),
  },
  attributes: {
    merge: ['attributes', '$0.merge($raw1)'],
    class: ['attributes', '$0.merge({ class: html.classNames($raw1) })'],
    only: ['attributes', '$0.only([$raw1].flat())'],
    except: ['attributes', '$0.except([$raw1].flat())'],
    has: ['boolean', '$0.has($raw1)'],
    get: ['data?', ...GET],
  },
}
