import type { Scripts } from '../../../script/index.ts'
import type { Data } from '../../../source/data.ts'
import type { Body } from '../../../text/body.ts'
import type { Entry } from '../content-folder.ts'
import type { Links } from '../links.ts'
import type { Site } from '../site.ts'
import type { MagicComment } from './code-blocks.ts'
import type { PageScope } from './page-scope.ts'
import type { Dialect } from './skeleton.ts'

/** What the conversion of one file works with. */
export interface MdxFile {
  site: Site
  body: Body
  dialect: Dialect
  scripts: Scripts
  links: Links
  magicComments: MagicComment[]
  /** A partial has none. */
  entry?: Entry
  /** Such as `frontMatter` and `props`. */
  variables: Data
  /** The Markdown that stands for an imported Markdown file. */
  include(path: string, props: Data): string
}

/** The same, once its scripts are read. */
export interface Conversion extends MdxFile {
  scope: PageScope
  /** A link as Hyde should have it. */
  link(typed: string): string
}
