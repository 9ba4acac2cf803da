import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import * as v from 'valibot'
import { isRecord } from '../collection/dot-path.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { Needs } from '../kernel/parts.ts'
import { parseJson } from '../sources/matter/json.ts'
import { locateKey } from '../sources/matter/locate.ts'

const names = v.optional(v.array(v.string()), [])
const hydeField = v.object({ extensions: names, after: names, dontDiscover: names })

/** What Hyde needs of a `package.json`. */
export interface Manifest {
  directory: string
  file: string
  dependencies: string[]
  devDependencies: string[]
  optionalDependencies: string[]
  hyde?: v.InferOutput<typeof hydeField>
}

export function readManifest(directory: string, { project, diagnostics }: Needs<'project' | 'diagnostics'>): Manifest {
  const path = join(directory, 'package.json')
  const file = project.shown(path)
  const text = project.readText(path)
  const data = parseJson(text, file)
  const field = (name: string): unknown => (isRecord(data) ? data[name] : undefined)
  const hyde = v.safeParse(v.optional(hydeField), field('hyde'))
  if (!hyde.success) {
    const keys = ['hyde', ...(hyde.issues[0].path ?? []).map((step) => String(step.key))]
    throw new HydeError(`"${keys.join('.')}" is not valid.`, {
      file,
      ...locateKey(text, keys),
      value: hyde.issues[0].input,
      hint: '"hyde" is an object, and its "extensions", "after" and "dontDiscover" are lists of texts.',
    })
  }
  const known = Object.keys(hydeField.entries)
  // A package may be written for a later Hyde, so only the site's own keys are worth a warning.
  for (const key of directory === project.root ? Object.keys(field('hyde') ?? {}) : []) {
    if (known.includes(key)) continue
    const hint = didYouMean(key, known) ?? 'Remove it.'
    diagnostics.warn(`Unknown key "hyde.${key}".`, { file, ...locateKey(text, ['hyde', key]), hint })
  }
  const keysOf = (name: string): string[] => Object.keys(field(name) ?? {})
  return {
    directory,
    file,
    dependencies: keysOf('dependencies'),
    devDependencies: keysOf('devDependencies'),
    optionalDependencies: keysOf('optionalDependencies'),
    hyde: hyde.output,
  }
}

/** The real folder of a package, as seen from another. It ignores `exports`, which may hide the `package.json`. */
export function findPackage(name: string, from: string): string | undefined {
  const found = process.versions.pnp && findWithPlugAndPlay(name, from)
  if (found) return found
  for (let directory = from; ; directory = dirname(directory)) {
    const candidate = join(directory, 'node_modules', name)
    if (existsSync(join(candidate, 'package.json'))) return realpathSync.native(candidate)
    if (dirname(directory) === directory) return undefined
  }
}

/** Yarn's default install has no `node_modules`. */
function findWithPlugAndPlay(name: string, from: string): string | undefined {
  const issuer = join(from, 'package.json')
  try {
    const api = createRequire(issuer)('pnpapi') as { resolveToUnqualified(name: string, issuer: string): string | null }
    return api.resolveToUnqualified(name, issuer) ?? undefined
  } catch {
    return undefined
  }
}
