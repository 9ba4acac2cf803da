import type { Nodes, Root, RootContent } from 'mdast'

/**
 * Markdown syntax that works with either parser. It is given no kernel, so its result can be cached, and it can run on
 * other threads.
 */
export interface MarkdownSyntax {
  /** A quick test of a text. One that fails it is read as if this syntax were not installed. */
  when: RegExp
  /**
   * Gives the tree of a text. `next` parses with the later syntaxes and Hyde's own. To make it see something else, pass
   * it a text of the same length, so that positions stay true. If it is called again, only the last call counts.
   */
  parse?(text: string, next: (text: string) => Root, document: SyntaxDocument): Root
  /** Reads JSON data from the finished tree, before any plugin runs. It is cached with the HTML. */
  extract?(tree: Root, text: string, document: SyntaxDocument): unknown
}

/** `line` counts from the start of the text that the syntax was given. */
export type SyntaxPlace = { line?: number; hint?: string }

/** The text that a syntax is reading: a document's body, or a file that it includes. */
export interface SyntaxDocument {
  /** The project's folder, as an absolute path. */
  readonly root: string
  /** From the project root. */
  readonly sourcePath: string | undefined
  /** The files that include this one, outermost first. */
  readonly includedBy: readonly string[]
  readonly trusted: boolean
  readonly words: Readonly<Record<string, string>>
  warn(message: string, place?: SyntaxPlace): void
  /** An error to throw, with the file and line. */
  error(message: string, place?: SyntaxPlace): Error
  /** The files that a typed path may mean, the likeliest first. A translation or an old version has several. */
  pathsFor(path: string, from: 'file' | 'root'): string[]
  /** The text of a file, by its path from the project root, or nothing if it is missing. Cache and preview follow it. */
  readFile(path: string): string | undefined
  /**
   * Parses the Markdown of another file, whose links, footnotes and messages stay its own. Without `firstLine`, the text
   * is the whole file, and its front matter is dropped. The nodes have no offsets.
   */
  parseFile(path: string, text: string, firstLine?: number): RootContent[]
  /** Has each page that shows this document load the files of `kernel.addPageAssets(name)`. */
  usePageAssets(name: string): void
  /** Lets a node that the syntax has made keep its `hName`, `hProperties` and `hChildren` in untrusted content. */
  vouchFor<N extends Nodes>(node: N): N
  /** Has a view print some nodes. It runs after the cache, with `data`, their HTML as `content`, and `linkTo`. */
  wrapInView(view: string, data: Readonly<Record<string, unknown>>, children: RootContent[]): RootContent[]
}

/** A syntax as it is passed to another thread. */
export type SyntaxModule = { name: string; url: string; options: unknown }

/** What the syntaxes noted while they read a document. */
export interface SyntaxNotes {
  /** The line counts from the start of the body, or of `file` if there is one. */
  messages: { reason: string; line?: number; column?: number; file?: string; hint?: string }[]
  /** Each file that was read, with the hash of its text. A missing one has none. */
  inputs?: [path: string, hash?: string][]
  assets?: string[]
  hasViews?: boolean
}

declare module 'mdast' {
  interface Data {
    /** For a node that a syntax has made: how it is written in Markdown. */
    markdown?: string
  }
}
