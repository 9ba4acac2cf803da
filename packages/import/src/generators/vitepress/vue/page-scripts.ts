import { posix } from 'node:path'
import picomatch from 'picomatch'
import { isFunction, Scripts, Unknown } from '../../../script/index.ts'
import { asData, asText, asTexts, type Data } from '../../../source/data.ts'
import { addressOf, inSrcDir, type Route } from '../routes.ts'
import type { Site } from '../site.ts'
import type { PageScript } from './blocks.ts'

const ref = (value: unknown): Data => ({ value, __isRef: true })
const unwrapped = (value: unknown): unknown => (asData(value).__isRef ? asData(value).value : value)

/** Works out what the scripts of pages give their templates, with stand-ins for what Vue and VitePress export. */
export class PageScripts {
  readonly #site: Site
  readonly #scripts: Scripts
  /** As content loaders see them, before any is converted. */
  readonly #pages: { path: string; url: string; frontmatter: Data; src: string }[]
  readonly #loaded = new Map<string, Data>()
  #pageData: Data = {}

  constructor(site: Site, routes: Route[]) {
    const { source, config } = site
    this.#site = site
    this.#scripts = new Scripts(source, { importOf: (specifier, from) => this.#importOf(specifier, from) })
    this.#pages = routes.map((route) => ({
      path: inSrcDir(route.source, config.srcDir),
      url: `/${addressOf(route)}`
        .replace(/\/index\.html$/, '/')
        .replace(/\.html$/, config.values.cleanUrls ? '' : '.html'),
      frontmatter: route.matter.data,
      src: route.body.text,
    }))
  }

  open(route: Route, config: Data, script: PageScript | undefined): { scripts: Scripts; scope: Data } {
    const scripts = this.#scripts
    const [frontmatter, params] = [route.matter.data, route.params]
    if (!script) return { scripts, scope: { $frontmatter: frontmatter, $params: params } }
    const { themeConfig: theme, title, description, lang } = config
    const page = { frontmatter, params, title: frontmatter.title, relativePath: route.path }
    const site = { title, description, lang, base: '/' }
    const data = { frontmatter, params, page, theme, site, title, description, lang, isDark: false }
    this.#pageData = Object.fromEntries(Object.entries(data).map(([key, value]) => [key, ref(value)]))
    const declared = Object.entries(scripts.scopeOf(script.code, script.place))
    const scope = Object.fromEntries(declared.map(([name, value]) => [name, unwrapped(value)]))
    return { scripts, scope: { $frontmatter: frontmatter, $params: params, ...scope } }
  }

  #importOf(specifier: string, from: string): Data | undefined {
    const same = (value: unknown): unknown => value
    if (specifier === 'vue')
      return { ref, shallowRef: ref, reactive: same, computed: (get: unknown) => ref(this.#scripts.call(get)) }
    if (specifier === 'vitepress')
      return {
        useData: () => this.#pageData,
        // Hyde adds the base path to links itself.
        withBase: same,
        defineLoader: same,
        createContentLoader: (globs: unknown, options: unknown) => ({ globs, options }),
      }
    return /^\..*\.data(\.m?[jt]s)?$/.test(specifier)
      ? this.#load(posix.join(posix.dirname(from), specifier))
      : undefined
  }

  /** A file named `x.data.js` exports, as `data`, what its loader gave during the build. */
  #load(path: string): Data | undefined {
    const stem = path.replace(/\.m?[jt]s$/, '')
    const file = this.#site.source.firstFile(['ts', 'js', 'mts', 'mjs'].map((ending) => `${stem}.${ending}`))
    if (file === undefined || this.#loaded.has(file)) return file === undefined ? undefined : this.#loaded.get(file)
    const exports: Data = { data: new Unknown({ file, line: 1 }, 'data') }
    this.#loaded.set(file, exports)
    const { load, watch, globs, options } = asData(this.#scripts.exportsOf(file).default)
    if (isFunction(load)) exports.data = this.#scripts.call(load, this.#scripts.filesMatching(asTexts(watch), file))
    else if (globs !== undefined) exports.data = this.#contentOf(asTexts(globs), asData(options), file)
    return exports
  }

  #contentOf(globs: string[], { transform, render, excerpt }: Data, file: string): unknown {
    const matches = picomatch(globs.flatMap((glob) => asText(glob.replace(/^\.?\//, '')) ?? []))
    const rendered = (isAsked: unknown): unknown => (isAsked ? new Unknown({ file, line: 1 }, 'HTML') : undefined)
    const pages = this.#pages
      .filter(({ path }) => matches(path))
      .map(({ url, frontmatter, src }) => ({
        url,
        src,
        frontmatter: structuredClone(frontmatter),
        html: rendered(render),
        excerpt: rendered(excerpt),
      }))
    return transform === undefined ? pages : this.#scripts.call(transform, pages)
  }
}
