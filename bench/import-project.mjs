import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PACKAGES = fileURLToPath(new URL('../packages', import.meta.url))
export const HYDE = join(PACKAGES, 'core/bin/hyde.js')
const INSTALLED =
  'core import navigation redirects highlight search blocks math diagrams i18n versions data-collections assets'

/** An empty project with all packages that an imported site may need. */
export function makeProject(root) {
  const names = INSTALLED.split(' ')
  mkdirSync(join(root, 'node_modules/@hyde'), { recursive: true })
  for (const name of names) symlinkSync(join(PACKAGES, name), join(root, 'node_modules/@hyde', name), 'junction')
  const dependencies = Object.fromEntries(names.map((name) => [`@hyde/${name}`, '*']))
  writeFileSync(join(root, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }))
}
