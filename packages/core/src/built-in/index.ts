import type { ExtensionClass } from '../api.ts'
import { BlogExtension } from './blog/index.ts'
import { DocsExtension } from './docs/index.ts'
import { FeedExtension } from './feed/index.ts'
import { MetadataExtension } from './head/index.ts'
import { AssetsExtension } from './media/index.ts'
import { PagesExtension } from './pages/index.ts'
import { SitemapExtension } from './sitemap/index.ts'
import { ThemeExtension } from './theme/index.ts'

/** All that the core itself puts on a site. These register as any package does, and run first, in this order. */
export const BUILT_IN_EXTENSIONS = [
  PagesExtension,
  AssetsExtension,
  ThemeExtension,
  BlogExtension,
  DocsExtension,
  MetadataExtension,
  FeedExtension,
  SitemapExtension,
] as const satisfies readonly ExtensionClass[]
