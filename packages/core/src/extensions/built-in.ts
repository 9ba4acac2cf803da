import { AssetsExtension } from '../assets/assets-extension.ts'
import { BlogExtension } from '../blog/blog-extension.ts'
import { CommandsExtension } from '../cli/commands/index.ts'
import { FeedExtension } from '../metadata/feed.ts'
import { MetadataExtension } from '../metadata/head.ts'
import { SitemapExtension } from '../metadata/sitemap.ts'
import { PagesExtension } from '../pages/pages-extension.ts'
import { ThemeExtension } from '../theme/theme-extension.ts'
import type { ExtensionClass } from './hyde-extension.ts'

/** All that the core itself puts on a site. It registers as any package does, and runs first. */
export const BUILT_IN_EXTENSIONS: readonly ExtensionClass[] = [
  PagesExtension,
  AssetsExtension,
  ThemeExtension,
  BlogExtension,
  MetadataExtension,
  FeedExtension,
  SitemapExtension,
  CommandsExtension,
]
