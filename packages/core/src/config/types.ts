import type { Pluggable } from 'unified'
import type { ExtensionClass } from '../extensions/hyde-extension.ts'
import type { PluginOptions } from '../markdown/plugins.ts'

export interface AuthorConfig {
  name?: string
  website?: string
  bio?: string
  /** A URL or a media file. */
  avatar?: string
  socials?: Record<string, string>
}

/** A plugin, or a plugin and its options. Where the config cannot import, the name of its package will do. */
export type MarkdownPlugin = Pluggable | string | readonly [name: string, options?: unknown]

/** A plugin with what its user declares about it, so that its HTML can be cached. */
export interface DeclaredPlugin extends PluginOptions {
  plugin: MarkdownPlugin
}

/** The config with every default filled in. An extension adds its section by module augmentation. */
export interface HydeConfig {
  name: string
  /** One sentence on the site, for the default home page and the feed. */
  description?: string
  /** Where the site is published, without a slash at the end. */
  url?: string
  language: string
  prettyUrls: boolean
  sourceRoot: string
  outputDirectory: string
  mediaDirectory: string
  /** By the name of the page class. */
  sourceDirectories: Record<string, string>
  /** By the name of the page class. */
  outputDirectories: Record<string, string>
  /** By username. */
  authors: Record<string, AuthorConfig>
  /** The attributes of a `<meta>` tag for every page. */
  meta: Record<string, string>[]
  /** HTML for the end of `<head>`. */
  head: string
  /** HTML for the end of `<body>`. */
  scripts: string
  /** Markdown, or `false` for no footer. */
  footer: string | false
  /** The words of the theme and of extensions in the site's language, by their keys. */
  translations: Record<string, string>
  markdown: {
    allowHtml: boolean
    remarkPlugins: (MarkdownPlugin | DeclaredPlugin)[]
    rehypePlugins: (MarkdownPlugin | DeclaredPlugin)[]
    parser: 'auto' | 'remark'
    /** `auto` caches HTML if every plugin is declared pure. `true` declares them all so. */
    cache: 'auto' | boolean
  }
  docs: {
    flattenedOutputPaths: boolean
    /** The URL below which a docs page's source can be edited. */
    sourceFileLocationBase?: string
    tableOfContents: { enabled: boolean; minHeadingLevel: number; maxHeadingLevel: number }
  }
  blog: { postsPerPage: number; index: boolean; categories: boolean; tags: boolean; authors: boolean }
  rss: {
    enabled: boolean
    filename: string
    title?: string
    description?: string
    /** How many of the newest posts are listed. The default is all. */
    limit?: number
    /** How many of the newest posts come with their whole text. */
    fullContent: number
  }
  sitemap: { enabled: boolean }
  robots: { enabled: boolean }
  /** Links that the link check lets pass, as paths from the site's root in which `*` stands for anything. */
  validate: { ignore: string[] }
  extensions: ExtensionClass[]
}

/** The config as a user writes it. An extension adds its section by module augmentation. */
export interface UserConfig {
  name?: string
  description?: string
  url?: string
  language?: string
  prettyUrls?: boolean
  sourceRoot?: string
  outputDirectory?: string
  mediaDirectory?: string
  sourceDirectories?: Record<string, string>
  outputDirectories?: Record<string, string>
  /** By username. A text is the author's name. */
  authors?: Record<string, AuthorConfig | string>
  /** The attributes of each `<meta>` tag, or just names and contents. */
  meta?: readonly Record<string, string>[] | Record<string, string>
  head?: string
  scripts?: string
  footer?: string | false
  translations?: Record<string, string>
  markdown?: Partial<HydeConfig['markdown']>
  docs?: {
    flattenedOutputPaths?: boolean
    sourceFileLocationBase?: string
    tableOfContents?: boolean | Partial<HydeConfig['docs']['tableOfContents']>
  }
  /** `false` turns all generated listings off. */
  blog?: boolean | Partial<HydeConfig['blog']>
  rss?: boolean | Partial<HydeConfig['rss']>
  sitemap?: boolean | Partial<HydeConfig['sitemap']>
  robots?: boolean | Partial<HydeConfig['robots']>
  validate?: Partial<HydeConfig['validate']>
  extensions?: readonly ExtensionClass[]
}

/** Gives a config file its types. */
export function defineConfig(config: UserConfig): UserConfig {
  return config
}
