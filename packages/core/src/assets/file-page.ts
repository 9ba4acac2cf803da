import { readFileSync } from 'node:fs'
import { hashOf, hashOfFile } from '../cache/hash.ts'
import { fileError } from '../files/file-error.ts'
import type { MarkdownDocument } from '../markdown/markdown-document.ts'
import { HydePage } from '../pages/hyde-page.ts'

/** A file on disk, or bytes in memory. */
export type FileData = { path: string; sourcePath?: string } | { contents: string | Uint8Array }

/** A file that is published byte for byte. It is a route, but not among the site's pages. */
export class FilePage extends HydePage {
  static override outputExtension = ''
  static override showInNavigation = false

  readonly data: FileData

  constructor(outputPath: string, data: FileData) {
    super({ identifier: outputPath, sourcePath: 'path' in data ? data.sourcePath : undefined })
    this.data = data
  }

  override get markdown(): MarkdownDocument | undefined {
    return undefined
  }

  hash(): string {
    return 'path' in this.data ? this.#reading(this.data.path, hashOfFile) : hashOf(this.data.contents)
  }

  override compile(): string | Uint8Array {
    return 'path' in this.data ? this.#reading(this.data.path, (path) => readFileSync(path)) : this.data.contents
  }

  #reading<T>(path: string, read: (path: string) => T): T {
    try {
      return read(path)
    } catch (error) {
      throw fileError('read', this.sourcePath ?? path, error)
    }
  }
}

export class MediaFile extends FilePage {}
export class StaticFile extends FilePage {}
export class ExtensionAsset extends FilePage {}
