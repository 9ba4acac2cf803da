// These tests hold what release 0.1 offered, so they must pass unchanged on every later release. They ask only that
// each released name is still there, and they reach the packages only as a user's project does.
// They share no helper with the other tests, so that a change to those never needs an edit in this folder.
import { spawn } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createSite } from '@hyde/core/testing'

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url))

export const EXTENSION_PACKAGES = [
  '@hyde/data-collections',
  '@hyde/highlight',
  '@hyde/json-pages',
  '@hyde/navigation',
  '@hyde/redirects',
  '@hyde/search',
]

export const read = (...path) => readFileSync(join(...path), 'utf8')

/** The pinned lists are texts of names with white space between them. */
export const names = (text = '') => text.split(/\s+/).filter(Boolean)

/** The released names that are not among those found. */
export const missing = (released, found) => released.filter((name) => !found.includes(name))

/** The manifest of each package by its name, with its `folder`. */
export const PACKAGES = Object.fromEntries(
  readdirSync(join(REPOSITORY, 'packages'))
    .map((name) => join(REPOSITORY, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ ...JSON.parse(read(folder, 'package.json')), folder }))
    .map((manifest) => [manifest.name, manifest]),
)

/** A temporary project that has the core and the given packages installed. The caller disposes of it. */
export function createProject(files = {}, packages = []) {
  const installed = ['@hyde/core', ...packages]
  const dependencies = Object.fromEntries(installed.map((name) => [name, '*']))
  const project = createSite({ 'package.json': JSON.stringify({ type: 'module', dependencies }), ...files })
  for (const name of installed) {
    const link = join(project.root, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(PACKAGES[name].folder, link, 'junction')
  }
  return project
}

/** Starts a command from the file that its package names in `bin`. `result` settles when the command has ended. */
export function start(command, args, cwd) {
  const { folder, bin } = Object.values(PACKAGES).find(({ bin }) => bin?.[command])
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|VITEST|SITE_|NODE_(ENV|PATH)$)/i.test(name)),
  )
  const child = spawn(process.execPath, [join(folder, bin[command]), ...args], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const printed = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text))
  const result = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ ...printed, code }))
  })
  return { child, printed, result }
}

export const run = (command, args, cwd) => start(command, args, cwd).result
