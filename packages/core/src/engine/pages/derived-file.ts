import { HydePage } from './hyde-page.ts'
import type { MarkdownDocument } from './markdown-document.ts'

/** A file that an extension makes of a recipe, and only when its contents are needed. */
export class DerivedFile extends HydePage {
  static override outputExtension = ''
  static override showInNavigation = false

  readonly isPublished = true

  constructor(
    outputPath: string,
    readonly cacheName: string,
    /** `isWanted` is asked when the file's turn has come, since the build may have failed by then. */
    readonly contents: (isWanted: () => boolean) => Promise<Uint8Array>,
  ) {
    super({ identifier: outputPath })
  }

  override get markdown(): MarkdownDocument | undefined {
    return undefined
  }

  override compile(): Promise<Uint8Array> {
    return this.contents(() => true)
  }
}
