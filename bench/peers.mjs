import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { mustRun } from './measure.mjs'

/** Installs Debian's Hugo and GNU time if they are missing, and Eleventy 3 in `folder`. The project needs none of them. */
export function installPeers(folder) {
  const missing = [spawnSync('hugo', ['version']).error && 'hugo', !existsSync('/usr/bin/time') && 'time'].filter(
    Boolean,
  )
  if (missing.length > 0) {
    const asRoot = process.getuid() === 0 ? 'env' : 'sudo'
    mustRun(asRoot, ['apt-get', 'update'])
    mustRun(asRoot, ['apt-get', 'install', '-y', ...missing])
  }
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  mustRun('npm', ['install', '--prefer-offline', '@11ty/eleventy@3'], folder)
  const eleventy = join(folder, 'node_modules/@11ty/eleventy/cmd.cjs')
  const versions = [
    `Node ${process.version}`,
    mustRun('hugo', ['version']).stdout.split(' ', 2).join(' '),
    `Eleventy ${mustRun(process.execPath, [eleventy, '--version']).stdout.trim()}`,
  ]
  return { eleventy, versions }
}
