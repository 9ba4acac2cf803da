import type { Taxonomy, UserConfig } from '@hyde/core'
import type { Matter } from './source/matter.ts'
import type { Body } from './text/body.ts'

// What a generator's reader knows of the old site. Two kinds of path occur, and neither is percent-encoded:
// - a source is a path from the old site's folder, such as `docs/guide/setup.md`;
// - an address is a file of the old output, less the site's base path, such as `guide/setup/index.html`.

export type PageKind = 'page' | 'post' | 'docs'

/** Where a file belongs among Hyde's sources. */
export interface Home {
  kind: PageKind
  /** Below `_pages`, `_posts` or `_docs`, without language or version. A page's ends in `.md`, `.html` or `.edge`. */
  path: string
  /** One of `languages.all`. It may be left out for the default language. */
  language?: string
  /** Set to name a translation `a.fr.md`, and not `fr/a.md`. */
  languageAsSuffix?: boolean
  /** The folder that it has in addresses. The version without one leaves this out. */
  version?: string
}

export interface OldPage extends Home {
  source: string
  /** A draft may have none. If it has, it gets that address once it is published. */
  address?: string
  /** Whether the old site left it out. Hyde's own keys for that are made to agree. */
  isDraft?: boolean
  matter: Matter
  /** In Hyde's syntax. Its links and includes are still as the old site would read them. */
  body: Body
  /** All the paths from the site's root that redirected here. Hyde's own keys for that are made to agree. */
  redirectFrom?: string[]
  /** What the old feed called this post. */
  guid?: string
}

/** A file that is no page, such as an image or a download. One that pages link to need not be listed. */
export interface OldFile {
  source: string
  /** Where the old site published it. It stays there. */
  address?: string
  /** Set if it lies among pages. It stays beside them, unless that would change its address. */
  home?: Home
}

/** Markdown that pages include. */
export interface OldPart {
  source: string
  body: Body
  /** Set if it lies among pages. Otherwise it goes to `resources/includes`. */
  home?: Home
}

/** A file that goes into the project as it is given: a view, a data file, a style sheet. */
export type ProjectFile = { path: string; source?: string } & ({ contents: string } | { source: string })

/** Names a page by its source, anything else of the site by a path from its root (`/blog/`), or gives a URL. */
export type Destination = { source: string } | { link: string }

export type MenuEntry =
  | { label?: string; to: Destination }
  | { label: string; items: MenuEntry[]; to?: Destination }
  /** In a sidebar: all docs pages below this folder of `_docs`, in their usual order. */
  | { folder: string }

export interface Menus {
  main?: MenuEntry[]
  /** Docs pages that it does not name stay out of the sidebar. Without it, folders and priorities make the sidebar. */
  sidebar?: MenuEntry[]
}

/** A page that the old generator made itself, such as a tag's. It gets a redirect if Hyde has nothing at its address. */
export interface OldListing {
  address: string
  language?: string
  /** The listing that takes its place. `fallback` is used if there is none. */
  shows?: 'posts' | { taxonomy: Taxonomy; name: string }
  /** The default is the list of posts, or else the home page. */
  fallback?: Destination
}

export interface OldRedirect {
  /** A path from the site's root, less its base path. */
  from: string
  to: Destination
  isTemporary?: boolean
  /** Where the source declares it. */
  file?: string
  line?: number
}

/** Hyde's config as JSON, with the sections of extensions. */
export type Settings = UserConfig & Record<string, unknown>

export interface OldLanguages {
  /** Tags, each spelled as its folder in addresses. The default one comes first. */
  all: string[]
  /** By tag: what goes into `i18n.overrides`. */
  settings?: Record<string, Settings>
  menus?: Record<string, Menus>
  names?: Record<string, string>
}

/** How the old generator read the links in a page. */
export interface LinkRules {
  /**
   * What a relative link starts from if both would find something. `source` is the page's file, and `address` is what a
   * browser does. Links to `.md` files always start at the source.
   */
  markdown: 'source' | 'address'
  html: 'source' | 'address'
  /** Folders in which `/a.md`, `/a.png` and `@/a.md` are looked for, if nothing has that address. */
  roots?: string[]
  /** The id of a heading with this text. A heading keeps it if a link needs it. */
  headingId?(text: string): string
  /** What joins an id and its number where headings repeat. The default is `-`. */
  repeatSeparator?: string
}

export interface OldSite {
  /** Such as `name`, `url` (with the base path), `authors`, `rss` and `blog`. `urls` is worked out from the addresses. */
  settings: Settings
  /** The path that the site was published under, such as `/project/`, if `settings.url` does not say. */
  basePath?: string
  pages: OldPage[]
  files: OldFile[]
  parts?: OldPart[]
  projectFiles?: ProjectFile[]
  /** Patterns in Hyde's notation that may fit the addresses. The one that fits most is used. */
  patterns?: Partial<Record<PageKind, string[]>>
  links: LinkRules
  menus?: Menus
  listings?: OldListing[]
  redirects?: OldRedirect[]
  languages?: OldLanguages
  /** The label of the docs that have no version in their addresses. */
  currentVersion?: string
  /** Sources or URLs. */
  logo?: { light: string; dark?: string }
  favicon?: string
  /** Beyond those that the pages and the settings show a need for, such as `@hyde/math` or `@hyde/assets`. */
  packages?: string[]
  /** Files and folders that came over in some other form, as a config does, or that have a finding of their own. */
  accountedFor: string[]
}
