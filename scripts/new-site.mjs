// Makes a site from this checkout's packages, with no need of a registry for them. Takes the options of create-hyde.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const checkout = fileURLToPath(new URL('..', import.meta.url))
const tarballs = mkdtempSync(join(tmpdir(), 'hyde-tarballs-'))
try {
  // The packages are built already, so `prepack` has nothing to add.
  const pack = ['--filter', '@hyde/*', 'pack', '--config.ignore-scripts=true', '--pack-destination', tarballs]
  execFileSync(process.execPath, [join(checkout, 'node_modules/pnpm/bin/pnpm.cjs'), ...pack], {
    cwd: checkout,
    encoding: 'utf8',
  })
  const create = join(checkout, 'packages/create-hyde/bin/create-hyde.js')
  const args = ['--tarballs', tarballs, '--install', ...process.argv.slice(2)]
  // npm runs a script in the checkout, but the user's path starts where the command was typed.
  const { status } = spawnSync(process.execPath, [create, ...args], { cwd: process.env.INIT_CWD, stdio: 'inherit' })
  process.exitCode = status ?? 1
} finally {
  rmSync(tarballs, { recursive: true })
}
