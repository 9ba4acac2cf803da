import { posix } from 'node:path'
import { Scripts, Unknown } from '../../../script/index.ts'
import { asData, asText, type Data, isData } from '../../../source/data.ts'
import { type Locale, messagesIn, SITE_ALIAS, type Site, type Translate } from '../site.ts'

const ASSET = /\.(mdx?|png|jpe?g|gif|svg|webp|avif|ico|bmp|pdf|zip|docx?|xlsx?|pptx?|mp[34]|webm|mov|ogg|wav|csv)$/i
/** Many sites give their bundler this name for `src`. */
const SOURCE_ALIAS = '@/'
/** Stands before the path of a file that is imported as text. */
export const RAW = 'raw-loader!'

/** The file that an import names, with or without loaders before it. */
export function importedPath({ source }: Site, specifier: string, from: string): string | undefined {
  const path = specifier.replace(/^.*!|\?.*$/g, '')
  if (path.startsWith(SITE_ALIAS)) return source.normalize(path.slice(SITE_ALIAS.length))
  if (path.startsWith(SOURCE_ALIAS)) return source.normalize(`src/${path.slice(SOURCE_ALIAS.length)}`)
  return path.startsWith('.') ? source.normalize(posix.join(posix.dirname(from), path)) : undefined
}

/**
 * The site's scripts, with stand-ins for what Docusaurus and its bundler give them. An imported image or Markdown file
 * is its path after `@site/`.
 */
export function bundledScripts(site: Site, locale: Locale): Scripts {
  const packages = packagesOf(site, locale, messagesIn(site, locale, 'code.json'))
  const importOf = (specifier: string, from: string): Data | undefined => {
    if (Object.hasOwn(packages, specifier)) return packages[specifier]
    const path = importedPath(site, specifier, from)
    if (path === undefined) return undefined
    if (/raw-loader|\?raw$/.test(specifier)) return { default: RAW + path }
    if (ASSET.test(path) || /(file|url)-loader/.test(specifier)) return { default: SITE_ALIAS + path }
    if (!/\.(s?css|less)$/.test(path)) return undefined
    const names = site.source.isFile(path) ? (site.source.text(path).match(/(?<=\.)[A-Za-z][\w-]*/g) ?? []) : []
    return { default: Object.fromEntries(names.map((name) => [name, name])) }
  }
  return new Scripts(site.source, { aliases: { [SITE_ALIAS]: '', [SOURCE_ALIAS]: 'src' }, importOf })
}

function packagesOf(site: Site, locale: Locale, messages: Translate): Record<string, Data> {
  const withBaseUrl = (path: unknown): unknown =>
    typeof path === 'string' && !/^([a-z]+:|[/#@])/i.test(path) ? `/${path.replace(/^\.\//, '')}` : path
  const translated = (id: unknown, message: unknown, values: unknown): unknown[] => {
    const text = messages(asText(id) ?? asText(message) ?? '') ?? message
    if (typeof text !== 'string') return [text]
    return text.split(/\{(\w+)\}/).map((part, index) => (index % 2 ? (asData(values)[part] ?? `{${part}}`) : part))
  }
  const context = {
    siteConfig: { customFields: {}, ...site.config, baseUrl: '/' },
    i18n: { ...asData(site.config.i18n), currentLocale: locale.tag, defaultLocale: site.locales[0].tag },
  }
  const classes = { default: classNames, clsx: classNames }
  const nothing = (): undefined => undefined
  const react = {
    useState: (value: unknown) => [value, nothing],
    useMemo: (make: unknown) => site.scripts.call(make),
    useRef: () => ({}),
    useEffect: nothing,
    useCallback: (value: unknown) => value,
    memo: (value: unknown) => value,
    forwardRef: (value: unknown) => value,
    Fragment: '',
  }
  return {
    react: { ...react, default: react },
    clsx: classes,
    classnames: classes,
    '@generated/docusaurus.config': { default: context.siteConfig },
    '@docusaurus/useDocusaurusContext': { default: () => context },
    '@docusaurus/useIsBrowser': { default: () => false },
    '@docusaurus/useBaseUrl': { default: withBaseUrl, useBaseUrlUtils: () => ({ withBaseUrl }) },
    '@docusaurus/theme-common': { useColorMode: () => ({ colorMode: 'light' }), useThemeConfig: () => site.theme },
    '@docusaurus/Translate': {
      default: (props: unknown) => translated(asData(props).id, asData(props).children, asData(props).values),
      translate: (item: unknown, values: unknown) => translated(asData(item).id, asData(item).message, values).join(''),
    },
  }
}

function classNames(...values: unknown[]): string {
  const namesOf = (value: unknown): unknown[] =>
    isData(value) ? Object.keys(value).filter((key) => value[key] && !(value[key] instanceof Unknown)) : [value]
  return values
    .flat(4)
    .flatMap(namesOf)
    .filter((name) => typeof name === 'string' && name !== '')
    .join(' ')
}
