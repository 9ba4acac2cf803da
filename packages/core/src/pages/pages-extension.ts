import { Collection } from '../collection/collection.ts'
import { HydeExtension } from '../extensions/hyde-extension.ts'
import { Hyde, Routes } from '../kernel/facades.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { DocumentationPage } from './documentation-page.ts'
import type { PageClass } from './hyde-page.ts'
import { InMemoryPage } from './in-memory-page.ts'
import { MarkdownPost } from './markdown-post.ts'
import { EdgePage, HtmlPage, MarkdownPage } from './simple-pages.ts'

/** The built-in page types, and what views need to reach pages. */
export class PagesExtension extends HydeExtension {
  static override getPageClasses(): PageClass[] {
    return [HtmlPage, EdgePage, MarkdownPage, MarkdownPost, DocumentationPage, InMemoryPage]
  }

  override register({ views }: HydeKernel): void {
    for (const [name, value] of Object.entries({ Hyde, Routes, Collection })) views.addGlobal(name, value)
  }

  /** Every page class is a global under its own name, those of other extensions too. */
  override booting({ views, extensions }: HydeKernel): void {
    for (const pageClass of extensions.pageClasses.keys()) views.addGlobal(pageClass.name, pageClass)
  }
}
