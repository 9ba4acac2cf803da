import { posix } from 'node:path'
import picomatch from 'picomatch'
import { asData, asTexts, isData, parseData } from '../source/data.ts'
import { isPrivate, type SourceFolder } from '../source/source-folder.ts'
import type { Budget } from './budget.ts'
import { onPrimitives } from './globals.ts'
import { asString, functions, giveUp, ScriptFunction } from './values.ts'

type Table = Record<string, unknown>

/** Scripts see the imported folder under this name, so that no path of this machine gets into a result. */
const ROOT = '/__source__'

/** The old site's files as a script names them: by absolute paths, or from its working folder. */
export class ScriptFiles {
  /** The nearest folder with a `package.json`, from where a build would be started. */
  readonly workingFolder: string

  constructor(readonly source: SourceFolder) {
    const folder = ['.', '..', '../..'].find((above) => source.isFile(`${above}/package.json`))
    this.workingFolder = this.absolute(folder ?? '.')
  }

  absolute(path: string): string {
    return posix.join(ROOT, this.source.fromLimit(path))
  }

  /** As `SourceFolder` takes it. */
  sourcePath(path: unknown): string {
    const text = asString(path)
    const whole = posix.resolve(this.workingFolder, text.startsWith('file:') ? pathOfUrl(text) : text)
    const relative = posix.relative(this.absolute('.'), whole)
    return `${whole}/`.startsWith(`${ROOT}/`) && !isPrivate(relative) ? relative : giveUp()
  }

  /** An absolute path becomes `./path`, from the site's folder. Other text stays as it is. */
  forReader(text: string): string {
    return text.startsWith(ROOT) ? `./${posix.relative(this.absolute('.'), text)}` : text
  }
}

const pathOfUrl = (url: unknown): string => decodeURIComponent(new URL(asString(url)).pathname)

/** Stand-ins for the modules that configs use to name and read files. */
export function nodeModule(name: string, files: ScriptFiles, budget: Budget): Table | undefined {
  const { basename, dirname, extname, isAbsolute, join, normalize, parse } = posix
  const resolve = (...parts: string[]): string => posix.resolve(files.workingFolder, ...parts)
  const relative = (from: string, to: string): string => posix.relative(resolve(from), resolve(to))
  const yaml = (text: unknown): unknown => parseData(budget.pass(asString(text)), 'yaml', '')
  switch (name.replace(/^node:/, '')) {
    case 'path':
    case 'path/posix':
    case 'pathe': {
      const path = onPrimitives({ basename, dirname, extname, isAbsolute, join, normalize, parse, resolve, relative })
      return { ...path, sep: '/', posix: path }
    }
    case 'url':
      return functions({ fileURLToPath: pathOfUrl, pathToFileURL: (path) => new URL(`file://${asString(path)}`) })
    case 'fs':
    case 'fs/promises':
    case 'fs-extra':
      return { ...fileFunctions(files, budget), promises: fileFunctions(files, budget) }
    case 'fast-glob':
    case 'tinyglobby':
    case 'globby':
    case 'glob': {
      const glob = (patterns: unknown, options: unknown): string[] => matchingFiles(patterns, options, files, budget)
      const members = functions({ glob, globSync: glob, sync: glob, globby: glob, globbySync: glob })
      return { ...members, default: new ScriptFunction(([patterns, options]) => glob(patterns, options), members) }
    }
    case 'yaml':
    case 'js-yaml':
      return functions({ parse: yaml, load: yaml })
    case 'gray-matter':
      return functions({
        default(text) {
          const [block = '', matter = ''] = /^---\n([\s\S]*?)\n---\n?/.exec(asString(text)) ?? []
          return { data: yaml(matter) ?? {}, content: asString(text).slice(block.length) }
        },
      })
    default:
      return undefined
  }
}

function fileFunctions(files: ScriptFiles, budget: Budget): Table {
  const { source } = files
  const read = (path: unknown): string => budget.pass(source.text(files.sourcePath(path)))
  const kindOf = (path: string): Table =>
    functions({ isFile: () => source.isFile(path), isDirectory: () => source.isFolder(path) })
  const stat = (path: unknown): Table =>
    source.has(files.sourcePath(path)) ? kindOf(files.sourcePath(path)) : giveUp()
  const list = (path: unknown, options: unknown): unknown[] => {
    const folder = files.sourcePath(path)
    const { recursive, withFileTypes } = asData(options)
    if (!source.isFolder(folder)) giveUp()
    const found: string[] = []
    source.list(folder, (child) => {
      if (!isPrivate(child)) found.push(child)
      return !recursive
    })
    return budget
      .pass(found.sort())
      .map((child) =>
        withFileTypes
          ? { name: posix.basename(child), ...kindOf(child) }
          : posix.relative(files.absolute(folder), files.absolute(child)),
      )
  }
  return functions({
    readFile: read,
    readFileSync: read,
    readJsonSync: (path) => JSON.parse(read(path)),
    readJSONSync: (path) => JSON.parse(read(path)),
    readdir: list,
    readdirSync: list,
    stat,
    statSync: stat,
    lstatSync: stat,
    existsSync: (path) => source.has(files.sourcePath(path)),
  })
}

export function matchingFiles(patterns: unknown, options: unknown, files: ScriptFiles, budget: Budget): string[] {
  const { cwd = '.', ignore, absolute, onlyDirectories, onlyFiles } = isData(options) ? budget.passDeeply(options) : {}
  if (onlyDirectories || onlyFiles === false) giveUp()
  const folder = files.absolute(files.sourcePath(cwd))
  const all = asTexts(budget.passDeeply(patterns))
  const excluded = [...asTexts(ignore), ...all.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))]
  const found = all.flatMap((glob) => {
    if (glob.startsWith('!')) return []
    const matches = picomatch(glob, { ignore: excluded })
    const start = files.sourcePath(posix.resolve(folder, picomatch.scan(glob).base))
    const paths = files.source.isFile(start) ? [start] : budget.pass(files.source.list(start, isPrivate))
    const named = paths.map((path) => posix.relative(glob.startsWith('/') ? '/' : folder, files.absolute(path)))
    return named.map((path) => (glob.startsWith('/') ? `/${path}` : path)).filter((path) => matches(path))
  })
  return [...new Set(found)].sort().map((path) => (absolute ? posix.resolve(folder, path) : path))
}
