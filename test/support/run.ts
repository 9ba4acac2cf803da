import { spawn } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createSite } from '@hyde/core/testing'
import { onTestFinished } from 'vitest'

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url))
export const HYDE = join(REPOSITORY, 'packages/core/bin/hyde.js')

/** The PATH without the checkout's own commands, which a test runner puts there. */
export const USER_PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(REPOSITORY))
  .join(delimiter)

/** The environment of a user's shell: without what npm, pnpm and Vitest add for the scripts that they run. */
export function userEnvironment(more = {}) {
  const isOurs = (name) =>
    /^(npm_(?!config_(registry|userconfig|cache)$)|pnpm_|VITEST|SITE_|NODE_(ENV|PATH)$|INIT_CWD$)/i.test(name)
  const inherited = Object.entries(process.env).filter(([name]) => !isOurs(name))
  return { ...Object.fromEntries(inherited), PATH: USER_PATH, ...more }
}

/** Runs a program to its end. It does not block, so a server in the test can answer it. */
export function run(command, args, { cwd = REPOSITORY, env = {} } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: userEnvironment(env), stdio: ['ignore', 'pipe', 'pipe'] })
    const result = { code: 0, stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (result[name] += text))
    child.on('error', reject).on('close', (code) => resolve({ ...result, code }))
  })
}

/** Like `run`, for a step that must work. */
export async function mustRun(command, args, options) {
  const result = await run(command, args, options)
  if (result.code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${result.stdout}\n${result.stderr}`)
  return result
}

/** Runs the checkout's `hyde` command in a folder. */
export const hyde = (cwd, args, env = {}) => run(process.execPath, [HYDE, ...args], { cwd, env })

/** A site in a temporary folder that is deleted when the test ends. */
export function temporarySite(files = {}) {
  const site = createSite(files)
  onTestFinished(site.dispose)
  return site
}
