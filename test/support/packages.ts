import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { mustRun, REPOSITORY } from './run.ts'

export const PNPM = join(REPOSITORY, 'node_modules/.bin/pnpm')

/** Packs a built package, by its folder's name, and returns the tarball's path. */
export async function pack(name, destination) {
  const tarball = join(destination, `${name}.tgz`)
  // Without `prepack`, which would empty dist/ while other tests are using it.
  await mustRun(PNPM, ['pack', '--config.ignore-scripts=true', '--out', tarball], {
    cwd: join(REPOSITORY, 'packages', name),
  })
  return tarball
}

/** Makes a test site depend on packages of the checkout, as an install would, but at once. */
export function linkPackages(site, names) {
  const all = [...new Set(['core', ...names])]
  mkdirSync(join(site.root, 'node_modules/@hyde'), { recursive: true })
  for (const name of all)
    symlinkSync(join(REPOSITORY, 'packages', name), join(site.root, 'node_modules/@hyde', name), 'junction')
  const dependencies = Object.fromEntries(all.map((name) => [`@hyde/${name}`, '*']))
  site.write({ 'package.json': JSON.stringify({ private: true, type: 'module', dependencies }) })
}
