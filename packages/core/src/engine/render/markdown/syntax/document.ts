import type { Nodes, Root, RootContent } from 'mdast'
import { HydeError } from '../../../diagnostics/hyde-error.ts'
import { pathsMeantBy } from '../../../scopes/stand-ins.ts'
import { hashOf } from '../../../sources/hash.ts'
import { findMatterBlock } from '../../../sources/matter/fences.ts'
import { positionAt } from '../../../sources/matter/locate.ts'
import type { Words } from '../../views/words.ts'
import type { DocumentSource } from '../types.ts'
import { adoptTree } from './adopt.ts'
import type { SyntaxDocument, SyntaxNotes, SyntaxPlace } from './types.ts'
import { viewMarkers } from './view-markers.ts'

/** The property that tells the sanitiser of a node which a syntax has made. Authors can set only text, and this is none. */
export const VOUCHED = 'hydeVouched'
export const VOUCHED_WITH_CHILDREN = 2

export interface SyntaxHost {
  root: string
  words: Words
  readFile(path: string): string | undefined
}

/** A text, and how it came to be read. */
export interface Reading {
  source: DocumentSource
  includedBy: readonly string[]
  /** Shared by a document and all that it includes. */
  files: { count: number }
}

type Parse = (reading: Reading, notes: SyntaxNotes) => Root

export function addNotes(notes: SyntaxNotes, more: SyntaxNotes): void {
  notes.messages = [...notes.messages, ...more.messages]
  if (more.inputs) notes.inputs = [...(notes.inputs ?? []), ...more.inputs]
  if (more.assets) notes.assets = [...new Set([...(notes.assets ?? []), ...more.assets])]
  if (more.hasViews) notes.hasViews = true
}

/** What a syntax can do while it reads one text. All of it is noted, so that the cache can do it again. */
export class Document implements SyntaxDocument {
  readonly root: string
  readonly words: Words
  readonly sourcePath: string | undefined
  readonly includedBy: readonly string[]
  readonly trusted: boolean

  constructor(
    private readonly host: SyntaxHost,
    private readonly reading: Reading,
    private readonly notes: SyntaxNotes,
    private readonly parse: Parse,
  ) {
    this.root = host.root
    this.words = reading.source.words ?? host.words
    this.sourcePath = reading.source.sourcePath
    this.includedBy = reading.includedBy
    this.trusted = reading.source.trusted !== false
  }

  warn(reason: string, { line, hint }: SyntaxPlace = {}): void {
    const place = this.includedBy.length > 0 ? { file: this.sourcePath, line: this.#inFile(line) } : { line }
    this.notes.messages.push({ reason, hint, ...place })
  }

  error(message: string, { line, hint }: SyntaxPlace = {}): Error {
    return new HydeError(message, { file: this.sourcePath, line: this.#inFile(line), hint })
  }

  pathsFor(path: string, from: 'file' | 'root'): string[] {
    return pathsMeantBy(path, from === 'file' ? this.sourcePath : undefined, this.reading.source.standIns)
  }

  readFile(path: string): string | undefined {
    this.#assertTrusted('read a file')
    const text = this.host.readFile(path)
    addNotes(this.notes, { messages: [], inputs: [text === undefined ? [path] : [path, hashOf(text)]] })
    return text
  }

  parseFile(path: string, text: string, firstLine?: number): RootContent[] {
    this.#assertTrusted('include a file')
    const start = firstLine === undefined ? (findMatterBlock(text, path)?.end ?? 0) : 0
    const { words, standIns } = this.reading.source
    const bodyLine = firstLine ?? positionAt(text, start).line
    const source = { sourcePath: path, body: text.slice(start), bodyLine, words, standIns }
    const { files } = this.reading
    const prefix = `i${++files.count}-`
    const tree = this.parse({ source, includedBy: [...this.includedBy, this.sourcePath ?? ''], files }, this.notes)
    return adoptTree(tree, source, this, prefix)
  }

  usePageAssets(name: string): void {
    addNotes(this.notes, { messages: [], assets: [name] })
  }

  vouchFor<N extends Nodes>(node: N): N {
    if (this.trusted) return node
    const hProperties = { ...node.data?.hProperties, [VOUCHED]: node.data?.hChildren ? VOUCHED_WITH_CHILDREN : 1 }
    node.data = { ...node.data, hProperties }
    return node
  }

  wrapInView(view: string, data: Readonly<Record<string, unknown>>, children: RootContent[]): RootContent[] {
    this.#assertTrusted('call a view')
    this.notes.hasViews = true
    const [open, close] = viewMarkers({ view, data, sourcePath: this.sourcePath })
    const marker = (value: string): RootContent => ({ type: 'html', value, data: { markdown: '' } })
    return [marker(open), ...children, marker(close)]
  }

  #inFile(line: number | undefined): number | undefined {
    const { bodyLine } = this.reading.source
    return line && bodyLine && line + bodyLine - 1
  }

  #assertTrusted(action: string): void {
    if (!this.trusted)
      throw this.error(`Content from outside the project cannot ${action}.`, { hint: 'Check document.trusted first.' })
  }
}
