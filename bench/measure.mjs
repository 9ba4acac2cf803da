import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** Runs a program to its end, and fails if it does. */
export function mustRun(command, args, cwd) {
  const result = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 })
  if (result.status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${result.error ?? result.stderr}`)
  return result
}

/** The wall time and the peak memory of one whole process. */
export function measure([command, ...args], cwd) {
  // What the last run left unwritten must not be flushed during this one.
  mustRun('sync', [])
  const start = performance.now()
  const { stderr } = mustRun('/usr/bin/time', ['-f', '%M', command, ...args], cwd)
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 }
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Runs the contestants in turn, round after round, so that a slow minute of the machine hits them all. */
export function alternate(contestants, rounds) {
  const names = Object.keys(contestants)
  const runs = Array.from({ length: rounds }, (_, round) => names.map((name) => contestants[name](round)))
  return Object.fromEntries(
    names.map((name, index) => [
      name,
      {
        seconds: median(runs.map((run) => run[index].seconds)),
        megabytes: Math.max(...runs.map((run) => run[index].megabytes)),
      },
    ]),
  )
}

export function outputOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return {
    pages: files.filter(({ name }) => name.endsWith('.html')).length,
    bytes: files.reduce((sum, file) => sum + statSync(join(file.parentPath, file.name)).size, 0),
  }
}
