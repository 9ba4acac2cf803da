import { posix } from 'node:path'
import { HydeError } from '@hyde/core'
import type { Findings, Place } from '../../findings.ts'
import { reportUnknowns, type Scripts, SPREAD_KEY, Unknown } from '../../script/index.ts'
import { asData, asText, type Data, isData, lineAt } from '../../source/data.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import { VITEPRESS_CONFIGS } from '../signs.ts'

const BUILD = { command: 'build', mode: 'production' }
const MAX_EXTENDS = 10

export interface Config {
  /** A site may have none. */
  file: string | undefined
  values: Data
  /** The folder of the pages. The site's own folder is `''`. */
  srcDir: string
  publicDir: string
  /** With a slash at both ends. */
  base: string
  /** Where a key is set, as far as its name tells. */
  placeOf(key: string): Place
}

export function readConfig(source: SourceFolder, scripts: Scripts, findings: Findings): Config {
  const file = source.firstFile(VITEPRESS_CONFIGS)
  const exported = file === undefined ? {} : configIn(file, scripts)
  if (exported instanceof Unknown && !exported.args?.some(isData))
    findings.add('build', 'The config cannot be worked out without running it, so the pages come over without it.', {
      ...exported.place,
      value: exported.code.split('\n')[0],
      hint: 'Check the addresses, and set the name and the menus by hand.',
    })
  const values = withExtended(exported, scripts)
  const { srcDir: typed, srcExclude, rewrites, base, vite, [SPREAD_KEY]: spread } = values
  reportUnknowns(findings, 'the settings that decide addresses', [typed, srcExclude, rewrites, base], 'address')
  reportUnknowns(findings, 'the config', spread)

  const srcDir = source.normalize(asText(typed) ?? '')
  if (!source.isFolder(srcDir))
    throw new HydeError(`The config's srcDir is ${typed}, which is not in the folder that is imported.`, {
      file,
      hint: 'Give the folder that holds all of the site.',
    })
  const publicDir = asText(asData(vite).publicDir) ?? 'public'
  // A path that was made from `__dirname` starts at the site's folder.
  const publicDirs = [posix.join(srcDir, publicDir), publicDir].map((path) => source.normalize(path))
  return {
    file,
    values,
    srcDir,
    publicDir: publicDirs.find(source.isFolder) ?? posix.join(srcDir, 'public'),
    base: posix.join('/', (asText(base) ?? '').replace(/^\w+:\/\/[^/]*/, ''), '/'),
    placeOf: (key) => placeOf(source, file, key),
  }
}

function placeOf(source: SourceFolder, file: string | undefined, key: string): Place {
  const parts = source.list('.vitepress/config').filter((path) => /\.m?[jt]s$/.test(path))
  for (const each of file === undefined ? [] : [file, ...parts]) {
    const text = source.text(each)
    const at = text.search(new RegExp(`\\b${key}\\s*[:(,]`))
    if (at !== -1) return { file: each, line: lineAt(text, at) }
  }
  return { file }
}

/** What a config file exports, which may be a function of the build's mode. */
export const configIn = (file: string, scripts: Scripts): unknown =>
  scripts.call(scripts.exportsOf(file).default, BUILD)

function withExtended(exported: unknown, scripts: Scripts, depth = 0): Data {
  // A function of a package that is given a config most likely gives it back with additions.
  const values = asData(exported instanceof Unknown ? exported.args?.find(isData) : exported)
  if (values.extends === undefined || depth > MAX_EXTENDS) return values
  return joined(withExtended(scripts.call(values.extends), scripts, depth + 1), values)
}

/** As `extends` merges: lists are joined too. */
function joined(base: Data, over: Data): Data {
  const entries = Object.entries(over).map(([key, value]) => {
    const below = Object.hasOwn(base, key) ? base[key] : undefined
    if (Array.isArray(below) && Array.isArray(value)) return [key, [...below, ...value]]
    return [key, isData(below) && isData(value) ? joined(below, value) : (value ?? below)]
  })
  return { ...base, ...Object.fromEntries(entries) }
}
