import { posix } from 'node:path'
import { asData } from '../../../source/data.ts'
import { asString, atom, bound, type Js, literal, quote, RANK, refuse, textOf } from '../edge/code.ts'
import { evaluateFile, isPlain } from '../php/evaluate.ts'
import { apply, lookUp } from './rules.ts'
import type { Scope } from './scope.ts'
import { concatenated } from './strings.ts'

type Call = (args: Js[], scope: Scope) => Js

const SETTINGS: Readonly<Record<string, Js>> = {
  'hyde.name': atom('config.name', 'string'),
  'site.name': atom('config.name', 'string'),
  'hyde.url': atom('config.url', 'string', { isSure: false }),
  'hyde.language': atom('config.language', 'string'),
  'site.language': atom('config.language', 'string'),
  'hyde.pretty_urls': atom('config.prettyUrls', 'boolean'),
  'hyde.footer': atom('config.footer', 'data'),
  'hyde.head': atom('config.head', 'string'),
  'hyde.scripts': atom('config.scripts', 'string'),
  'hyde.rss.filename': atom('config.rss.filename', 'string'),
  'hyde.authors': atom('config.authors', 'map', { item: 'author' }),
  'hyde.use_play_cdn': literal(false),
  'hyde.load_app_styles_from_cdn': literal(false),
  'app.env': literal('production'),
}
/** HydePHP's own switches, which mean nothing to Hyde and so get no place in its config. */
const SWITCH = /^(markdown\.|docs\.|hyde\.(default_color_scheme|theme_toggle|footer_|rss|generate_))/

/** A value that is known now. One of any size is read from the config's `params`, where it can be edited. */
export function parameter(path: string[], value: unknown, { site }: Scope): Js {
  if (!isPlain(value)) refuse()
  const { type, item } = literal(value)
  return atom(site.param(path, value), type, { item })
}

const setting: Call = ([key, fallback = literal(null)], scope) => {
  const name = textOf(key) ?? refuse()
  const value = scope.site.config.get(name)
  const known = lookUp(SETTINGS, name)
  if (known) return known
  if (value == null) return name === 'markdown.prose_classes' ? literal('prose dark:prose-invert') : fallback
  return SWITCH.test(name) && typeof value !== 'object'
    ? literal(value)
    : parameter(name.replace(/^hyde\./, '').split('.'), value, scope)
}

const route: Call = ([key = refuse()], { site }) => {
  const name = textOf(key)
  const known =
    name === undefined ? undefined : (site.routeKeys.get(name) ?? site.routeKeys.get(name.replaceAll('.', '/')))
  return known === undefined
    ? apply(['route?', 'Routes.find($text0)'], [key])
    : atom(`Routes.get(${quote(known)})`, 'route')
}

const mediaName = (typed: string, folder: string): string =>
  ['_media/', 'media/', `_${folder}/`, `${folder}/`].reduce(
    (name, start) => (name.startsWith(start) ? name.slice(start.length) : name),
    typed.replace(/^\//, ''),
  )

/** `Hyde.asset()` would stop the build for a file that is missing. */
const asset: Call = ([file = refuse()], { site }) => {
  const typed = textOf(file)
  if (typed === undefined) return apply(['string', 'Theme.image($text0)'], [file])
  if (/^(https?:)?\/\//.test(typed)) return file
  const name = mediaName(typed, site.mediaFolder)
  return atom(
    site.media.has(name) ? `Hyde.asset(${quote(name)})` : `Hyde.relativeLink(${quote(`${site.mediaFolder}/${name}`)})`,
    'string',
  )
}

const hasAsset: Call = ([file = refuse()]) => apply(['boolean', 'Hyde.hasAsset($text0)'], [file])

const included =
  (ending: string): Call =>
  ([file, fallback], { site }) => {
    const name = posix.basename(textOf(file) ?? refuse(), ending) + ending
    // These became settings.
    if (name === 'footer.md') return apply(['html', 'await Theme.footer()'], [])
    if (name === 'head.html' || name === 'scripts.html') return literal(null)
    const path = site.include(name)
    if (ending === '.blade.php')
      return path ? apply(['html', 'await Hyde.views.render($raw0)'], [literal(path)]) : (fallback ?? literal(null))
    const text = path ? atom(`Hyde.readText(${quote(path)})`, 'string') : fallback
    if (!text) return literal(null)
    return ending === '.md'
      ? apply(['html', 'await Hyde.markdown.render($text0)'], [text])
      : { ...text, type: ending ? 'html' : 'string' }
  }

const translation: Call = ([key = refuse(), values], { site, surroundings }) => {
  const [file = '', ...path] = (textOf(key) ?? '').split('.')
  const language = site.config.get('app.locale') ?? 'en'
  const found = ['lang', 'resources/lang']
    .map((folder) => evaluateFile(`${folder}/${language}/${file}.php`, surroundings))
    .map((all) => asData(all)[path.join('.')] ?? path.reduce((inner, part) => asData(inner)[part], all))
    .find((text) => typeof text === 'string')
  const text = found === undefined ? key : literal(found)
  return values
    ? apply(['string', '$text0.replace(/:(\\w+)/g, (typed, name) => String($1[name] ?? typed))'], [text, values])
    : text
}

const feature =
  (name: string): Call =>
  (_, { site }) =>
    literal(site.config.hasFeature(name))

const yielded: Call = ([section, fallback]) => {
  const name = textOf(section) ?? refuse()
  if (name === 'content') return { code: '$slots ? await $slots.main() : content', type: 'html', rank: RANK.loose }
  const slot = `await $slots?.${/^\w+$/.test(name) ? name : `[${quote(name)}]`}?.()`
  const code = fallback ? `(${slot}) || html.escape(${bound(asString(fallback))})` : slot
  return { code, type: 'html', rank: RANK.loose }
}

const service: Call = ([name]) => {
  const menu = lookUp(
    { 'navigation.main': 'MainNavigationMenu', 'navigation.sidebar': 'DocumentationSidebar' },
    textOf(name) ?? '',
  )
  return atom(`${menu ?? refuse()}.get()`, 'menu')
}

const all = (names: string, call: Call): Record<string, Call> =>
  Object.fromEntries(names.split(' ').map((name) => [name, call]))

/** The calls whose translation depends on what the site has. */
export const SITE_CALLS: Readonly<Record<string, Call>> = {
  ...all(
    'config Config::get Config::getString Config::getNullableString Config::getArray Config::getBool Config::getInt',
    setting,
  ),
  ...all('route Hyde::route Routes::get Routes::find Routes::getOrFail Route::get', route),
  ...all(
    'asset Hyde::asset Hyde::image Hyde::mediaLink Asset::get Asset::mediaLink MediaFile::get MediaFile::make',
    asset,
  ),
  ...all('Asset::exists Asset::hasMediaFile', hasAsset),
  ...all('__ trans', translation),
  ...all('Vite::running Features::hasTorchlight Features::hasDocumentationSearch', () => literal(false)),
  ...all('Features::hasDarkmode Features::hasThemeToggleButtons', feature('Darkmode')),
  ...all('Features::hasRss Features::rss', () => atom('Routes.exists(config.rss.filename)', 'boolean')),
  ...all('Hyde::hasFeature Features::has Features::enabled', ([name], scope) =>
    feature(textOf(name) ?? refuse())([], scope),
  ),
  'Features::hasMarkdownPosts': feature('MarkdownPosts'),
  'Features::hasDocumentationPages': feature('DocumentationPages'),
  'DocumentationPage::homeRouteName': () =>
    concatenated([atom('Hyde.outputDirectoryOf(DocumentationPage)', 'string'), literal('/index')]),
  'Includes::get': included(''),
  'Includes::html': included('.html'),
  'Includes::markdown': included('.md'),
  'Includes::blade': included('.blade.php'),
  env: ([name, fallback = literal(null)]) =>
    lookUp(SETTINGS, `hyde.${textOf(name)?.replace('SITE_', '').toLowerCase()}`) ?? fallback,
  app: service,
  blade_yield: yielded,
}
