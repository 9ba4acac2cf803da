import type { CodeFingerprint } from '../../../extensions/code-fingerprints.ts'
import type { KernelOptions } from '../../../kernel/load.ts'
import type { Words } from '../../views/words.ts'
import type { SyntaxModule } from '../syntax/types.ts'
import type { DocumentSource } from '../types.ts'

/** All that makes up a pipeline without plugins. */
export interface PlainSetup {
  allowHtml: boolean
  parser: 'auto' | 'remark'
  words: Words
  root: string
  modules: SyntaxModule[]
}

/** Plugins are functions, which cannot pass to another thread. So the thread loads the site's extensions itself. */
export interface SiteSetup {
  site: KernelOptions
  /** The hash that the thread's pipeline must have. */
  pipeline: string
  code: CodeFingerprint
  /** The site's TypeScript as JavaScript, by its cache key. */
  transpiled: Map<string, string>
}

export type ThreadSetup = PlainSetup | SiteSetup

export type Batch = { key: string; source: Omit<DocumentSource, 'matter'>; matter?: Record<string, unknown> }[]
export type CacheEntries = [key: string, value: string | Uint8Array][]

/** A document that fails is left out. The build meets the same fault when it gets there, and reports it with its file. */
export type RenderBatch = (batch: Batch) => Promise<{ entries: CacheEntries; rendered: number }>
