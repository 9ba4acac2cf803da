import { Unknown } from '../../script/index.ts'
import { asData, asList } from '../../source/data.ts'
import type { Site } from './site.ts'

const HOOKS = ['transformPageData', 'transformHead', 'transformHtml', 'postRender', 'buildEnd']

/** Reports the code that shaped the old site, and that nothing takes the place of. */
export function reportOwnCode({ source, config, findings }: Site): void {
  const { values } = config
  for (const hook of HOOKS.filter((name) => values[name] !== undefined))
    findings.add('setting', 'This build hook does not come over.', {
      ...config.placeOf(hook),
      value: hook,
      hint: 'Hyde writes Open Graph tags, a sitemap and a feed itself. For anything else, use a slot or an extension.',
    })
  if (asData(values.markdown).config !== undefined)
    findings.add('setting', 'Plugins for markdown-it do not come over.', {
      ...config.placeOf('markdown'),
      hint: 'If pages use their syntax, list a remark plugin for it in markdown.remarkPlugins.',
    })
  for (const plugin of asList(asData(values.vite).plugins).flat().filter(Boolean)) {
    const { place = config.placeOf('plugins'), module = undefined } = plugin instanceof Unknown ? plugin : {}
    findings.add('note', 'This plugin for Vite does not come over.', {
      ...place,
      value: module,
      hint: 'Hyde has packages for search, llms.txt, diagrams and images.',
    })
  }
  if (source.isFolder('.vitepress/theme'))
    findings.add('note', "The site's theme and its styles do not come over.", {
      file: '.vitepress/theme',
      hint: 'Put your own styles in _media/app.css.',
    })
}

/** Whether dollars were formulas, by the built-in option or by a plugin. */
export function hasMath({ source, config }: Site): boolean {
  if (asData(config.values.markdown).math) return true
  return (
    config.file !== undefined &&
    /(from|require\()\s*['"][^'"]*(mathjax|katex|temml|texmath)/.test(source.text(config.file))
  )
}
