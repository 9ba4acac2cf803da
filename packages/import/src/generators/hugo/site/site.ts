import { HydeError } from '@hyde/core'
import type { Place } from '../../../findings.ts'
import { asData, type Data, merged } from '../../../source/data.ts'
import type { Reading } from '../../generator.ts'
import { placeIn, readConfig } from './config.ts'
import { type Language, languagesOf } from './languages.ts'
import { type Component, filesOf, type Mount, mountsOf, plainMount } from './mounts.ts'
import { type Theme, themesOf } from './themes.ts'
import { versionOf } from './version.ts'

/** What is known of a site before its content is read. */
export interface Site extends Reading {
  config: Data
  configFiles: string[]
  /** The default one comes first. */
  languages: [Language, ...Language[]]
  themes: Theme[]
  /** The source of each template, by its path below `layouts`. The site's own hide those of its themes. */
  templates: Map<string, string>
  mounts(component: Component): Mount[]
  /** Where a word of the config is written. */
  placeOf(word: string): Place
}

export function readSite(reading: Reading): Site {
  const { source } = reading
  const own = readConfig(source)
  if (own.files.length === 0 && !source.isFolder('content'))
    throw new HydeError(`${source.shownAs} has neither a Hugo config nor a content folder.`, {
      hint: 'Give the folder with hugo.toml.',
    })
  const themes = themesOf(source, own.values)
  const folders = themes.flatMap(({ folder }) => folder ?? [])
  const config = folders.reduce((values, folder) => merged(themeDefaults(reading, folder), values), own.values)
  const languages = languagesOf(config, versionOf(source))
  const mounts = (component: Component): Mount[] => mountsOf(source, config, languages, component)
  const ofThemes = folders.map((folder) => plainMount(source.normalize(`${folder}/layouts`)))
  const templates = filesOf(source, [...mounts('layouts'), ...ofThemes]).reverse()
  return {
    ...reading,
    config,
    configFiles: own.files,
    languages,
    themes,
    templates: new Map(templates.map((file) => [file.path.replace(/^_(?=shortcodes|partials)/, ''), file.source])),
    mounts,
    placeOf: (word) => placeIn(source, own, word),
  }
}

/** Of a theme's config, only its params and output formats reach the site. */
function themeDefaults({ source }: Reading, folder: string): Data {
  try {
    const { params, outputformats } = readConfig(source, folder).values
    // The other params are mostly samples, such as the name and the links of the theme's author.
    const { mainsections, booksection } = asData(params)
    return { params: { mainsections, booksection }, outputformats: asData(outputformats) }
  } catch (error) {
    if (error instanceof HydeError) return {}
    throw error
  }
}
