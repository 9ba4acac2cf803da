import { readdirSync } from 'node:fs'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { parseJson } from '../sources/matter/json.ts'
import type { KeyLocator } from '../sources/matter/locate.ts'
import { parseYaml } from '../sources/matter/yaml.ts'
import { baseName, folderOf, joinParts } from '../sources/paths.ts'
import type { Project } from '../sources/project.ts'
import type { SiteCode } from './site-code.ts'

export const CONFIG_ENDINGS: readonly string[] = ['ts', 'mts', 'js', 'mjs', 'json', 'yml', 'yaml']
const ENDING = new RegExp(`\\.(${CONFIG_ENDINGS.join('|')})$`, 'i')

export type ConfigFile = { file: string; text: string; value: unknown; locator?: KeyLocator }

/** The files in a folder that could be config, as `[name without ending, path]`. */
export function configFilesIn(project: Project, folder: string): [string, string][] {
  try {
    return readdirSync(project.path(folder))
      .filter((name) => ENDING.test(name))
      .map((name) => [name.replace(ENDING, ''), joinParts(folder, name)])
  } catch {
    return []
  }
}

/** Loads the file at `stem` with whichever ending it has. */
export async function loadConfigFile(stem: string, project: Project, code: SiteCode): Promise<ConfigFile | undefined> {
  const [file, second] = configFilesIn(project, folderOf(stem))
    .filter(([name]) => name.toLowerCase() === baseName(stem).toLowerCase())
    .map(([, path]) => path)
  if (file === undefined) return undefined
  const hint = 'Keep one, so that it is clear which counts.'
  if (second !== undefined) throw new HydeError(`Both ${file} and ${second} exist.`, { file, hint })
  const text = project.readText(file)
  if (/\.json$/i.test(file)) return { file, text, value: parseJson(text, file) }
  if (/\.ya?ml$/i.test(file)) return { file, text, value: parseYaml(text, file) ?? {} }
  return { file, text, value: await code.evaluate(file, text) }
}
