import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import { Refusal } from './refusal.ts'

/** All of Hyde's packages are released together, so this is their version too. */
export const VERSION: string = manifest.version

export const EXTENSIONS = [
  '@hyde/data-collections',
  '@hyde/highlight',
  '@hyde/json-pages',
  '@hyde/navigation',
  '@hyde/redirects',
  '@hyde/search',
] as const

export interface HydePackages {
  dependencies: Record<string, string>
  /** Tarballs are copied into the site, which then needs nothing outside itself. */
  files: Record<string, Uint8Array>
}

export function hydePackages(tarballs?: string): HydePackages {
  const packages: HydePackages = { dependencies: {}, files: {} }
  for (const name of ['@hyde/core', ...EXTENSIONS]) {
    const file = `${name.replace('@hyde/', 'hyde-')}-${VERSION}.tgz`
    packages.dependencies[name] = tarballs ? `file:vendor/${file}` : `^${VERSION}`
    if (!tarballs) continue
    if (!existsSync(join(tarballs, file))) {
      throw new Refusal(`${join(tarballs, file)} does not exist.`, `Pack ${name} ${VERSION} into that folder.`)
    }
    packages.files[`vendor/${file}`] = readFileSync(join(tarballs, file))
  }
  return packages
}
