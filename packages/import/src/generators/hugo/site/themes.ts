import { posix } from 'node:path'
import { asData, asList, asText, asTexts, type Data } from '../../../source/data.ts'
import type { SourceFolder } from '../../../source/source-folder.ts'
import { valueAt } from './config.ts'

export interface Theme {
  name: string
  /** A theme that is a Go module or a submodule is usually absent. */
  folder?: string
}

export function themesOf(source: SourceFolder, config: Data): Theme[] {
  const imports = asList(valueAt(config, 'module.imports')).flatMap((each) => asText(asData(each).path) ?? [])
  return [...asTexts(config.theme), ...imports].map((name) => {
    const themes = asText(config.themesdir) ?? 'themes'
    const folders = [posix.join(themes, name), posix.join('_vendor', name), posix.join(themes, posix.basename(name))]
    // The example site of a theme lies within that theme.
    if (source.isFile('../theme.toml')) folders.push('..')
    const folder = folders.find((each) => ['layouts', 'static', 'assets'].some((part) => source.has(`${each}/${part}`)))
    return { name, folder: folder === undefined ? undefined : source.normalize(folder) }
  })
}

export const usesTheme = (themes: Theme[], names: RegExp): boolean => themes.some(({ name }) => names.test(name))

/** Themes whose sidebar shows the whole site. */
export const ALL_DOCS_THEMES = /learn|geekdoc|docdock|techdoc|docport|whisper-docs|ace-doc/i
export const DOCS_THEMES = new RegExp(`${ALL_DOCS_THEMES.source}|docsy|book|hextra|doks|lotusdocs`, 'i')
