import type { Settings } from '../../old-site.ts'
import type { Site } from './site.ts'

/** VitePress has no feed, but blogs write one to `outDir` at the end of the build. Hyde's takes its address. */
export function feedOf({ source, config }: Site): Settings {
  if (config.values.buildEnd === undefined) return {}
  const scripts = source.list('.vitepress', (path) => /^\.vitepress\/(cache|dist)$/.test(path))
  for (const file of scripts.filter((path) => /\.m?[jt]s$/.test(path))) {
    const [, filename] = /outDir,\s*['"]\/?([\w/-]*(?:\.rss|(?:feed|rss|atom)\.xml))['"]/.exec(source.text(file)) ?? []
    if (filename) return { rss: { filename } }
  }
  return {}
}
