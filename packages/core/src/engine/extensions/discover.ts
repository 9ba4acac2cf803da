import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compareNaturally } from '../collection/natural-order.ts'
import type { SiteCode } from '../config/site-code.ts'
import { HydeError, messageOf, throwIfAny } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { isPresent } from '../sources/stat.ts'
import { assertExtensionClass } from './hyde-extension.ts'
import { findPackage, type Manifest, readManifest } from './manifest.ts'
import type { ExtensionOrigin } from './registry.ts'

type Package = { name: string; via?: string; manifest: Manifest }

/** The extension classes of the packages that the site depends on, in the order that they run in. */
export async function discoverExtensions(needs: Needs<'project' | 'diagnostics' | 'code'>): Promise<ExtensionOrigin[]> {
  const origins: ExtensionOrigin[] = []
  const errors: HydeError[] = []
  for (const found of inOrder(findPackages(needs))) {
    for (const entry of found.manifest.hyde?.extensions ?? []) {
      try {
        origins.push(await load(needs.code, found, entry))
      } catch (error) {
        errors.push(HydeError.from(error, { extension: found.name }))
      }
    }
  }
  throwIfAny(errors)
  return origins
}

function findPackages(needs: Needs<'project' | 'diagnostics'>): Package[] {
  const { project, diagnostics } = needs
  if (!isPresent(project.path('package.json'))) return []
  const site = { ...readManifest(project.root, needs), directory: realpathSync(project.root) }
  const seen = new Set(site.hyde?.dontDiscover)
  if (seen.has('*')) return []

  const packages: Package[] = []
  const declared = [...site.dependencies, ...site.devDependencies, ...site.optionalDependencies]
  // Breadth first, so that the site's own version of a package wins over a preset's.
  const queue = declared.map((name) => ({ name, dependent: site as Manifest, via: undefined as string | undefined }))
  for (const { name, dependent, via } of queue) {
    if (seen.has(name) || name === '@hyde/core') continue
    const directory = findPackage(name, dependent.directory)
    if (directory === undefined) {
      // Tools are often left out on purpose, but a missing extension would drop pages silently.
      if (name.includes('hyde') && !dependent.optionalDependencies.includes(name)) {
        diagnostics.warn(`The package "${name}" is declared but not installed.`, {
          file: dependent.file,
          hint: 'Run "npm install". Until then, what it adds to the site is missing.',
        })
      }
      continue
    }
    seen.add(name)
    const manifest = readManifest(directory, needs)
    if (!manifest.hyde) continue
    packages.push({ name, via, manifest })
    queue.push(...manifest.dependencies.map((child) => ({ name: child, dependent: manifest, via: name })))
  }
  return packages
}

/** By name, except that a package waits for those in its `hyde.after`. */
function inOrder(packages: Package[]): Package[] {
  const waiting = packages.toSorted((a, b) => compareNaturally(a.name, b.name))
  const blockerOf = ({ manifest }: Package): Package | undefined =>
    waiting.find(({ name }) => manifest.hyde?.after.includes(name))
  const ordered: Package[] = []
  while (waiting.length > 0) {
    const ready = waiting.findIndex((candidate) => !blockerOf(candidate))
    if (ready !== -1) {
      ordered.push(...waiting.splice(ready, 1))
      continue
    }
    const trail: Package[] = []
    let next = waiting[0] as Package
    for (; !trail.includes(next); next = blockerOf(next) as Package) trail.push(next)
    const cycle = [...trail.slice(trail.indexOf(next)), next].map(({ name }) => name)
    throw new HydeError(`These packages wait for each other: ${cycle.join(' -> ')}.`, {
      file: next.manifest.file,
      hint: 'Remove one of them from "hyde.after", or turn one off with "hyde.dontDiscover".',
    })
  }
  return ordered
}

async function load(code: SiteCode, { name, via, manifest }: Package, entry: string): Promise<ExtensionOrigin> {
  const path = resolve(manifest.directory, entry)
  code.entries.add(path)
  let exported: unknown
  try {
    if (!existsSync(path)) throw new Error(`its entry ${entry} does not exist`)
    exported = ((await import(pathToFileURL(path).href)) as { default?: unknown }).default
  } catch (cause) {
    throw new HydeError(`The package "${name}" failed to load: ${messageOf(cause)}`, {
      file: manifest.file,
      cause,
      hint: `Reinstall or rebuild it, or turn it off in your package.json: "hyde": { "dontDiscover": ["${name}"] }`,
    })
  }
  // CommonJS that was compiled from a module keeps its default one level down.
  if (typeof exported === 'object' && exported !== null && 'default' in exported) exported = exported.default
  assertExtensionClass(exported, `The default export of ${entry} in the package "${name}"`)
  return { extensionClass: exported, packageName: name, via }
}
