// Times the import of a site that you have, without its build, against Hyde's cold build of the result.
//   node bench/import-time.mjs OLD_SITE [ROUNDS]
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { HYDE, makeProject } from './import-project.mjs'

const [old, rounds = '3'] = process.argv.slice(2)
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] / 1000
const times = { imports: [], builds: [] }

for (let round = 0; round < Number(rounds); round++) {
  const cwd = mkdtempSync(join(tmpdir(), 'hyde-import-time-'))
  makeProject(cwd)
  const start = performance.now()
  const child = spawn(process.execPath, [HYDE, 'import', resolve(old)], { cwd, stdio: 'ignore' })
  const ended = once(child, 'exit')
  // All files are moved into the project at once, and the build starts after that.
  while (child.exitCode === null && !existsSync(join(cwd, 'old-urls.txt'))) await sleep(5)
  times.imports.push(performance.now() - start)
  if ((await ended)[0] !== 0) throw new Error('The import failed.')

  for (const folder of ['_site', '.hyde']) rmSync(join(cwd, folder), { recursive: true })
  const buildStart = performance.now()
  if (spawnSync(process.execPath, [HYDE, 'build'], { cwd, stdio: 'ignore' }).status !== 0)
    throw new Error('The build failed.')
  times.builds.push(performance.now() - buildStart)
  rmSync(cwd, { recursive: true })
}
const [imported, built] = [median(times.imports), median(times.builds)]
console.log(`import ${imported.toFixed(2)} s, cold build ${built.toFixed(2)} s, ratio ${(imported / built).toFixed(2)}`)
