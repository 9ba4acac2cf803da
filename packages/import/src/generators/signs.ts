import type { SourceFolder } from '../source/source-folder.ts'

const withEndings = (name: string, endings: string[]): string[] => endings.map((ending) => `${name}.${ending}`)
const SCRIPT = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts']
const DATA = ['toml', 'yaml', 'yml', 'json']

export const DOCUSAURUS_CONFIGS: string[] = withEndings('docusaurus.config', SCRIPT)
export const VITEPRESS_CONFIGS: string[] = ['.vitepress/config', '.vitepress/config/index'].flatMap((name) =>
  withEndings(name, SCRIPT),
)
export const MKDOCS_CONFIGS: string[] = ['mkdocs.yml', 'mkdocs.yaml']
export const JEKYLL_CONFIGS: string[] = withEndings('_config', ['yml', 'yaml', 'toml'])

const mentions = (source: SourceFolder, path: string, text: string): boolean => source.textOrEmpty(path).includes(text)

export const isHydePhp = (source: SourceFolder): boolean =>
  source.firstFile(['config/hyde.php', 'hyde.yml', 'hyde.yaml']) !== undefined ||
  (mentions(source, 'composer.json', '"hyde/framework"') && ['_pages', '_posts', '_docs', 'hyde'].some(source.has))

export const isDocusaurus = (source: SourceFolder): boolean => source.firstFile(DOCUSAURUS_CONFIGS) !== undefined

export const isVitePress = (source: SourceFolder): boolean => source.isFolder('.vitepress')

export const isMkDocs = (source: SourceFolder): boolean => source.firstFile(MKDOCS_CONFIGS) !== undefined

/** Many programs have a `config.toml`, Zola among them, which spells its address `base_url`. */
export function isHugo(source: SourceFolder): boolean {
  // A theme has a config too, and keeps its example site in a folder below.
  if (source.isFile('theme.toml') && !source.isFolder('content')) return false
  if (source.firstFile(withEndings('hugo', DATA)) || source.isFolder('config/_default')) return true
  const config = source.firstFile(withEndings('config', DATA))
  if (config === undefined || /^base_url\s*=/m.test(source.text(config))) return false
  return source.isFolder('content') || source.isFolder('archetypes') || /baseurl|contentdir/i.test(source.text(config))
}

const isHexo = (source: SourceFolder): boolean =>
  mentions(source, 'package.json', '"hexo"') || source.isFolder('scaffolds')

export const isJekyll = (source: SourceFolder): boolean =>
  source.firstFile(JEKYLL_CONFIGS) !== undefined && !isHexo(source)

/** Jekyll needs no config. */
export const mayBeJekyll = (source: SourceFolder): boolean =>
  !isHexo(source) && (mentions(source, 'Gemfile', 'jekyll') || (source.has('_posts') && source.has('_layouts')))
