import { posix } from 'node:path'
import type { Place } from '../../../findings.ts'
import { asData, type Data, isData, lineAt, merged, readData } from '../../../source/data.ts'
import type { SourceFolder } from '../../../source/source-folder.ts'

const ENDINGS = ['toml', 'yaml', 'yml', 'json']
const MAIN_FILES = ['hugo', 'config'].flatMap((name) => ENDINGS.map((ending) => `${name}.${ending}`))

/** A build reads these two, and a later one wins. */
const FOLDERS = ['config/_default', 'config/production']

export interface Config {
  /** With all keys in lower case. */
  values: Data
  files: string[]
}

/** Hugo's keys ignore case. `_merge` only steers how Hugo joins configs. */
export function lowerKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(lowerKeys)
  if (!isData(value)) return value
  const entries = Object.entries(value).filter(([key]) => key !== '_merge')
  return Object.fromEntries(entries.map(([key, item]) => [key.toLowerCase(), lowerKeys(item)]))
}

/** The value at the first of some dotted paths that has one. */
export function valueAt(data: Data, ...paths: string[]): unknown {
  const step = (value: unknown, key: string): unknown =>
    isData(value) && Object.hasOwn(value, key) ? value[key] : undefined
  return paths
    .map((path) => path.toLowerCase().split('.').reduce(step, data))
    .find((value) => value != null && value !== '')
}

export const isOn = (value: unknown): boolean => /^(true|yes|on|1)$/i.test(String(value))

/** The config of the site, or of the theme in a folder. */
export function readConfig(source: SourceFolder, folder = ''): Config {
  const main = source.firstFile(MAIN_FILES.map((name) => posix.join(folder, name)))
  const parts = FOLDERS.flatMap((each) => source.list(posix.join(folder, each))).filter((file) =>
    ENDINGS.includes(posix.extname(file).slice(1)),
  )
  const read = (file: string): unknown => lowerKeys(readData(source, file))
  const layers = [main ? asData(read(main)) : {}, ...parts.map((file) => placedByName(file, read(file)))]
  return { values: layers.map(withMenus).reduce(merged, {}), files: [...(main ? [main] : []), ...parts] }
}

/** `params.toml` holds `params`, and `menus.fr.toml` holds the `menus` of French. */
function placedByName(file: string, value: unknown): Data {
  const [name = '', language] = posix.parse(file).name.toLowerCase().split('.')
  if (name === 'hugo' || name === 'config') return language ? { languages: { [language]: value } } : asData(value)
  // The file may repeat its name as its only key.
  const inner = isData(value) && Object.keys(value).join() === name ? value[name] : value
  if (language === undefined) return { [name]: inner }
  return { languages: { [language]: name === 'languages' ? inner : { [name]: inner } } }
}

/** `menu` is another spelling of `menus`. */
function withMenus({ menu, ...data }: Data): Data {
  const languages = Object.entries(asData(data.languages)).map(([key, value]) => [key, withMenus(asData(value))])
  return {
    ...(menu !== undefined && { menus: menu }),
    ...data,
    ...(languages.length > 0 && { languages: Object.fromEntries(languages) }),
  }
}

/** Where a word of the config is first written. */
export function placeIn(source: SourceFolder, { files }: Config, word: string): Place {
  for (const file of files) {
    const text = source.text(file)
    const at = text.toLowerCase().indexOf(word.toLowerCase())
    if (at !== -1) return { file, line: lineAt(text, at) }
  }
  return { file: files.find((file) => file.includes(word)) ?? files[0] }
}
