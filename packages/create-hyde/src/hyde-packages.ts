import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import { Refusal } from './refusal.ts'

/** All of Hyde's packages are released together, so this is their version too. */
export const VERSION: string = manifest.version

export const IMPORTER = '@hyde/import'

export const IN_EVERY_SITE = [
  '@hyde/data-collections',
  '@hyde/highlight',
  '@hyde/json-pages',
  '@hyde/navigation',
  '@hyde/redirects',
  '@hyde/search',
]
const OPTIONAL = [
  '@hyde/assets',
  '@hyde/blocks',
  '@hyde/diagrams',
  '@hyde/i18n',
  '@hyde/images',
  IMPORTER,
  '@hyde/llms',
  '@hyde/math',
  '@hyde/versions',
]

export const extensionsOf = (template: string): string[] =>
  template === 'docs' ? ['@hyde/blocks', ...IN_EVERY_SITE] : IN_EVERY_SITE

export interface HydePackages {
  dependencies: Record<string, string>
  /** Tarballs are copied into the site, which then needs nothing outside itself. */
  files: Record<string, Uint8Array>
}

export function hydePackages(extensions: string[], tarballs?: string): HydePackages {
  const packages: HydePackages = { dependencies: {}, files: {} }
  for (const name of ['@hyde/core', ...extensions]) {
    const file = tarballOf(name)
    packages.dependencies[name] = tarballs ? `file:vendor/${file}` : `^${VERSION}`
    if (!tarballs) continue
    if (!existsSync(join(tarballs, file))) {
      throw new Refusal(`${join(tarballs, file)} does not exist.`, `Pack ${name} ${VERSION} into that folder.`)
    }
    packages.files[`vendor/${file}`] = readFileSync(join(tarballs, file))
  }
  // A site that is made from tarballs has no registry to add the other packages from.
  for (const file of OPTIONAL.filter((name) => !extensions.includes(name)).map(tarballOf)) {
    if (tarballs && existsSync(join(tarballs, file)))
      packages.files[`vendor/optional/${file}`] = readFileSync(join(tarballs, file))
  }
  return packages
}

const tarballOf = (name: string): string => `${name.replace('@hyde/', 'hyde-')}-${VERSION}.tgz`
