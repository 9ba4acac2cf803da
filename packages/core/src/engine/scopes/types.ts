import type { UserConfig } from '../config/types.ts'
import type { HydePage, PageClass } from '../pages/hyde-page.ts'

/** One language, one version, or the like. */
export interface ScopeValue {
  /** It is the folder in the addresses of its pages, unless it is the default. */
  name: string
  /** One value of each dimension is the default, whose pages keep their addresses. */
  isDefault?: boolean
  /** Gives the default value's web pages its folder too. Their route keys stay as they are. */
  isPrefixed?: boolean
  /** Settings that win over the site's. The default value can have none. */
  config?: UserConfig
  /** Where the user wrote those settings, for messages. */
  configPath?: readonly (string | number)[]
  /** Words in the place of the English ones. The config's `translations` win over them. */
  words?: Readonly<Record<string, string>>
  /** A folder that is read as the source directory of the dimension's page class is. From the project root. */
  sourceDirectory?: string
  /** Set to `false` to ask search engines to pass over its pages. */
  isIndexed?: boolean
}

/** A source by its path from the project root, and by its identifier. */
export interface NamedSource {
  path: string
  identifier: string
}

/** One way in which a site has several editions of its pages. */
export interface ScopeDimension {
  name: string
  values: readonly ScopeValue[]
  /** Limits the dimension to the pages of this class. A value's folder then follows the class's output directory. */
  pageClass?: PageClass
  /** The value that a source's name gives it, with the path and identifier that it would have without that mark. */
  read?(source: NamedSource): (NamedSource & { value: ScopeValue }) | undefined
  /** Whether a page of the default value is also shown under each value that lacks it. */
  standsIn?(page: HydePage): boolean
}
