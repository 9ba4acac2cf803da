import { readdirSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, resolve, sep } from 'node:path'
import { hashOf } from '../sources/hash.ts'
import { isFile, readIfPresent } from '../sources/stat.ts'
import { findPackage } from './manifest.ts'

const IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\s]+)\1/g
const CODE = /(?<!\.d)\.[cm]?[jt]sx?$|\.json$/
const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.tsx', '.json', '/index.ts', '/index.js', '/index.mjs']
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/

/**
 * The code that some entry files can run, found by reading it. The site's own files are followed import by import.
 * A package that they import counts with all its files, and that package's dependencies by their manifests.
 */
export class CodeGraph {
  /** The text of each file, by its absolute path. */
  readonly sources = new Map<string, string>()
  /** Files that are imported but not there. Creating one changes the code too. */
  readonly missing = new Set<string>()
  readonly #packages = new Set<string>()
  readonly #manifests = new Map<string, string>()

  constructor(entries: Iterable<string>) {
    for (const entry of entries) {
      const directory = isInstalled(entry) ? packageOf(entry) : undefined
      if (directory) this.#addPackage(directory)
      else this.#addFile(entry)
    }
  }

  /** The same wherever the project is, so that a restored cache still hits. */
  fingerprint(): string {
    return hashOf([...this.sources.values(), ...this.#manifests.values()].map(hashOf).sort().join())
  }

  #addFile(path: string): void {
    if (this.sources.has(path)) return
    const source = readIfPresent(path)
    if (source === undefined) {
      this.missing.add(path)
      return
    }
    this.sources.set(path, source)
    if (!/\.[cm]?[jt]sx?$/.test(path)) return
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
    if (directory) this.#addPackage(directory)
  }

  #addPackage(directory: string): void {
    if (this.#packages.has(directory)) return
    this.#packages.add(directory)
    for (const path of codeFilesIn(directory))
      this.sources.set(path, this.sources.get(path) ?? readIfPresent(path) ?? '')
    // A linked package changes without a new version, so its files count too.
    for (const found of collectManifests(directory, this.#manifests)) if (!isInstalled(found)) this.#addPackage(found)
  }
}

/** Adds the manifests of a package and of all that it depends on, by folder. It returns the folders that are new. */
export function collectManifests(directory: string, manifests: Map<string, string>): string[] {
  const queue = manifests.has(directory) ? [] : [directory]
  for (const folder of queue) {
    const manifest = readIfPresent(join(folder, 'package.json')) ?? '{}'
    manifests.set(folder, manifest)
    for (const name of dependenciesIn(manifest)) {
      const found = name === '@hyde/core' ? undefined : findPackage(name, folder)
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
    return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).filter(
      (name) => !name.startsWith('@types/'),
    )
  } catch {
    return []
  }
}
