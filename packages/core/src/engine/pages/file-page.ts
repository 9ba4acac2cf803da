import { readFileSync } from 'node:fs'
import { withFileError } from '../sources/file-error.ts'
import { hashOf } from '../sources/hash.ts'
import { HydePage } from './hyde-page.ts'
import type { MarkdownDocument } from './markdown-document.ts'

/** A file, as in `new URL('../assets/app.js', import.meta.url)`, or the contents themselves. */
export type AssetSource = { file: URL | string } | { contents: string | Uint8Array }

/** A file that is published byte for byte. It is a route, but not among the site's pages. */
export class FilePage extends HydePage {
  static override outputExtension = ''
  static override showInNavigation = false

  /** @internal */
  readonly source: { file: string } | { contents: string | Uint8Array }

  /** `sourcePath` is for a file of the site, so that a link to that file leads to this output. */
  constructor(outputPath: string, source: AssetSource, sourcePath?: string) {
    super({ identifier: outputPath, sourcePath })
    this.source = 'file' in source ? { file: this.kernel.parts.project.path(source.file) } : source
  }

  override get markdown(): MarkdownDocument | undefined {
    return undefined
  }

  /** A text that changes whenever the contents do. For a large file, it is often known without reading that. */
  hash(): string {
    const { source } = this
    if (!('file' in source)) return this.#noted(hashOf(source.contents))
    return this.#noted(this.#reading(source.file, (path) => this.kernel.parts.fileHashes.of(path)))
  }

  override compile(): string | Uint8Array {
    const { source } = this
    const contents = 'file' in source ? this.#reading(source.file, (path) => readFileSync(path)) : source.contents
    // Whoever reads the contents depends on their hash.
    if (this.findKernel()?.parts.context.current.trace) this.#noted(hashOf(contents))
    return contents
  }

  #noted(hash: string): string {
    const tracer = this.findKernel()?.parts.tracer
    if ('file' in this.source) tracer?.note('bytes', this.source.file, hash)
    else tracer?.note('asset', this.outputPath, hash)
    return hash
  }

  #reading<T>(path: string, read: (path: string) => T): T {
    // So that the preview follows a file which lies in no source directory.
    if (this.findKernel()?.isPreview) this.kernel.parts.project.filesRead.add(path)
    return withFileError('read', this.sourcePath ?? path, () => read(path))
  }
}

/** A file that lies among the pages' sources. It is published once a link to it has been made. */
export class LinkedFile extends FilePage {
  isPublished = false
}
