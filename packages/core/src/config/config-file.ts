import { readdirSync } from 'node:fs'
import { extname } from 'node:path'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { baseName, folderOf, joinParts } from '../files/paths.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { parseJson } from '../matter/json.ts'
import { readYaml } from '../matter/yaml.ts'
import { evaluateModule } from './load-module.ts'

export const CONFIG_ENDINGS: readonly string[] = ['ts', 'mts', 'js', 'mjs', 'json', 'yml', 'yaml']
const ENDING = new RegExp(`\\.(${CONFIG_ENDINGS.join('|')})$`, 'i')
// In YAML, `name: 1.10` is that text. Sections of extensions are left as YAML reads them.
const TEXT_KEY = /^(name|description|rss\.(title|description))$|^(translations|meta|authors)\./

export interface ConfigFile {
  file: string
  text: string
  value: unknown
}

/** The files in a folder that could be config, as `[name without ending, path]`. */
export function configFilesIn(kernel: HydeKernel, folder: string): [string, string][] {
  try {
    return readdirSync(kernel.path(folder))
      .filter((name) => ENDING.test(name))
      .map((name) => [name.replace(ENDING, ''), joinParts(folder, name)])
  } catch {
    return []
  }
}

/** Loads the file at `stem` with whichever ending it has. */
export async function loadConfigFile(kernel: HydeKernel, stem: string): Promise<ConfigFile | undefined> {
  const [file, second] = configFilesIn(kernel, folderOf(stem))
    .filter(([name]) => name.toLowerCase() === baseName(stem).toLowerCase())
    .map(([, path]) => path)
  if (file === undefined) return undefined
  if (second !== undefined) {
    throw new HydeError(`Both ${file} and ${second} exist.`, {
      file,
      hint: 'Keep one, so that it is clear which counts.',
    })
  }
  const text = kernel.readText(file)
  const ending = extname(file).toLowerCase()
  if (ending === '.json') return { file, text, value: parseJson(text, file) }
  if (ending.startsWith('.y'))
    return { file, text, value: readYaml(text, file, (path) => TEXT_KEY.test(path) && stem === 'hyde.config') ?? {} }
  return { file, text, value: await evaluateModule(kernel, file, text) }
}
