import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { HydeKernel, HydePage, PageClass, PageInit, UserConfig } from '@hyde/core'
import { createKernel, DocumentationPage, MarkdownPage, MarkdownPost, SourceFile } from '@hyde/core'
import type { PageKind } from '../old-site.ts'

export const PAGE_CLASSES: Readonly<Record<PageKind, PageClass>> = {
  page: MarkdownPage,
  post: MarkdownPost,
  docs: DocumentationPage,
}

/** An empty site with some settings. It tells what Hyde would make of a page, so that its rules need no second copy here. */
export class Trial {
  private constructor(readonly kernel: HydeKernel) {}

  /** Throws if Hyde rejects the settings. */
  static async with(config: UserConfig): Promise<Trial> {
    const root = mkdtempSync(join(tmpdir(), 'hyde-import-'))
    try {
      const kernel = await createKernel({ root, config, cache: false, env: {} })
      await kernel.boot()
      return new Trial(kernel)
    } finally {
      rmSync(root, { recursive: true, force: true })
    }
  }

  /** Throws if Hyde rejects the front matter. */
  parse(kind: PageKind, identifier: string, text: string): HydePage {
    return this.kernel.run(() => {
      const file = new SourceFile('page.md', PAGE_CLASSES[kind], identifier)
      return PAGE_CLASSES[kind].parse(Object.assign(file, { read: () => text })) as HydePage
    })
  }

  /** The page's route key and address. It has no address if its pattern lacks a value, or its `slug` is refused. */
  place(kind: PageKind, init: PageInit): { key: string; address?: string } {
    return this.kernel.run(() => {
      const page = new PAGE_CLASSES[kind](init)
      try {
        return { key: page.routeKey, address: page.outputPath }
      } catch {
        return { key: page.routeKey }
      }
    })
  }
}
