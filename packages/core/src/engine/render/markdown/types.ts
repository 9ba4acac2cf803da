import type { ExtensionEntry } from '../../extensions/registry.ts'
import type { DocumentOptions } from '../../pages/markdown-document.ts'
import type { StandIns } from '../../scopes/stand-ins.ts'
import type { FrontMatter } from '../../sources/matter/front-matter.ts'
import type { Attribute } from '../html/attributes.ts'
import type { Words } from '../views/words.ts'
import type { SyntaxNotes } from './syntax/types.ts'

/** All that the pipeline needs of a document. Without `matter`, it can be sent to another thread. */
export interface DocumentSource extends Pick<DocumentOptions, 'sourcePath' | 'trusted'> {
  body: string
  bodyLine?: number
  permalinks?: boolean
  /** In the place of the site's, for a document in another language. */
  words?: Words
  standIns?: StandIns
  /** Only plugins see it. */
  matter?: FrontMatter
}

export interface Heading {
  /** From 1 to 6. */
  depth: number
  id: string
  text: string
}

/** A heading as it was in the Markdown, before any rehype plugin. */
export type SourceHeading = Heading & { offset?: number }

/** What a document says of itself, before any plugin has run. */
export type Summary = { title?: string; excerpt?: string }

/** The HTML has its links as they were typed, so it holds for any page that shows it. */
export interface Rendered extends SyntaxNotes {
  html: string
  /** The attributes that depend on the page that shows the HTML. */
  marks: Attribute[]
  headings: Heading[]
  summary: Summary
  /** What syntaxes have read from the tree, by their names. */
  extracted?: Record<string, unknown>
}

/** Passed to Hyde's own plugins as `file.data.hyde`. They fill in `headings`. */
export interface RenderState {
  trusted: boolean
  permalinks: boolean
  words?: Words
  /** The extension whose plugin is at work. */
  running?: ExtensionEntry
  headings: SourceHeading[]
}
