import { readdirSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, join, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isFile, readIfPresent } from '../sources/stat.ts'
import { findPackage } from './manifest.ts'

const IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\s]+)\1/g
const CODE = /(?<!\.d)\.[cm]?[jt]sx?$|\.json$/
const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.tsx', '.json', '/index.ts', '/index.js', '/index.mjs']
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/

/** The code that some entry files can run, found by reading it. The site's own files are followed import by import. */
export class CodeGraph {
  /** The text of each of the site's own files, by its absolute path. */
  readonly sources = new Map<string, string>()
  /** Files that are imported but not there. Creating one changes the code too. */
  readonly missing = new Set<string>()
  /** The folders of the packages that those files import. */
  readonly packages = new Set<string>()

  constructor(entries: Iterable<string>) {
    for (const entry of entries) {
      const directory = isInstalled(entry) ? packageOf(entry) : undefined
      if (directory) this.packages.add(directory)
      else this.#addFile(entry)
    }
  }

  /** The text of all the code, by path. An imported package counts with its files, a dependency with its manifest. */
  readAll(): Map<string, string> {
    const manifests = new Map<string, string>()
    const dependencies = [...this.packages].flatMap((directory) => collectManifests(directory, manifests))
    // A linked package changes without a new version, so its files count too.
    const folders = new Set([...this.packages, ...dependencies.filter((folder) => !isInstalled(folder))])
    const files = [...folders].flatMap((folder) => [...codeFilesIn(folder)])
    const texts = new Map([...this.sources, ...files.map((path) => [path, readIfPresent(path) ?? ''] as const)])
    for (const [folder, manifest] of manifests) texts.set(join(folder, 'package.json'), manifest)
    return texts
  }

  #addFile(path: string): void {
    if (this.sources.has(path)) return
    const source = readIfPresent(path)
    if (source === undefined) this.missing.add(path)
    else this.sources.set(path, source)
    if (source === undefined || !/\.[cm]?[jt]sx?$/.test(path)) return
    for (const [, , specifier = ''] of source.matchAll(IMPORT)) this.#follow(specifier, path)
  }

  #follow(specifier: string, importer: string): void {
    if (isBuiltin(specifier) || /^@hyde\/core(\/|$)/.test(specifier)) return
    if (/^\.{0,2}\/|^\.{1,2}$/.test(specifier)) {
      const path = resolve(dirname(importer), specifier)
      // TypeScript writes `./a.js` for `./a.ts`.
      const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, 'ts')]
      const found = candidates.find(isFile)
      if (found) this.#addFile(found)
      else for (const candidate of candidates) this.missing.add(candidate)
      return
    }
    const name = PACKAGE_NAME.exec(specifier)?.[0]
    const directory = name && findPackage(name, dirname(importer))
    if (directory) this.packages.add(directory)
    try {
      if (specifier.startsWith('#')) this.#addFile(createRequire(importer).resolve(specifier))
    } catch {
      // It was no subpath import, but text such as a colour in a comment.
    }
  }
}

/** Adds the manifests of a package and of all that it depends on, by folder. It returns the folders that are new. */
export function collectManifests(directory: string, manifests: Map<string, string>): string[] {
  const queue = manifests.has(directory) ? [] : [directory]
  for (const folder of queue) {
    const manifest = readIfPresent(join(folder, 'package.json')) ?? '{}'
    manifests.set(folder, manifest)
    for (const name of dependenciesIn(manifest)) {
      const found = /^@(hyde\/core$|types\/)/.test(name) ? undefined : findPackage(name, folder)
      if (found && !manifests.has(found) && !queue.includes(found)) queue.push(found)
    }
  }
  return queue
}

export const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

const packageOf = (path: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0]

function* codeFilesIn(directory: string): Generator<string> {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    if (/^(\.|node_modules$|tests?$)/.test(entry.name)) continue
    if (entry.isDirectory()) yield* codeFilesIn(join(directory, entry.name))
    else if (CODE.test(entry.name)) yield join(directory, entry.name)
  }
}

function dependenciesIn(manifest: string): string[] {
  try {
    const { dependencies, optionalDependencies, peerDependencies } = JSON.parse(manifest)
    return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })
  } catch {
    return []
  }
}

/** Every script that this process has loaded. Only V8 knows those whose path was computed. */
export function loadedScripts(): string[] {
  const urls: string[] = []
  const session = new (process.getBuiltinModule('node:inspector').Session)()
  session.connect()
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url)).post('Debugger.enable')
  session.disconnect()
  return urls.filter((url) => url.startsWith('file:')).map((url) => fileURLToPath(url))
}
