import { HydeError, type HydeKernel, nearest } from '@hyde/core'
import type { HighlightConfig } from './config.ts'
import { versions } from './versions.ts'

/** Refuses a theme or an alias that Shiki does not have, whether or not a page has code yet. */
export async function checkNames(kernel: HydeKernel, { themes, aliases }: HighlightConfig): Promise<void> {
  const wanted = [
    ...Object.entries(themes ?? {}).map(([key, name]) => ({ kind: 'theme' as const, path: ['themes', key], name })),
    ...Object.entries(aliases).map(([key, name]) => ({ kind: 'language' as const, path: ['aliases', key], name })),
  ]
  if (wanted.length === 0) return
  const known = await kernel.cache.remember([...versions(), 'names'], async () => ({
    theme: Object.keys((await import('shiki/themes')).bundledThemes),
    language: [...Object.keys((await import('shiki/langs')).bundledLanguages), 'text'],
  }))
  for (const { kind, path, name } of wanted) {
    if (known[kind].includes(name)) continue
    const meant = nearest(name, known[kind])
    throw new HydeError(`Shiki has no ${kind} "${name}".`, {
      ...kernel.locateConfig('highlight', ...path),
      hint: meant ? `Did you mean "${meant}"?` : `Choose one from https://shiki.style/${kind}s.`,
    })
  }
}
