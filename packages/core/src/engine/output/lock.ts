import { randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, rmdirSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { basename, dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { codeOf } from '../diagnostics/hyde-error.ts'
import { fileError } from '../sources/file-error.ts'
import { STATE_DIRECTORY } from '../sources/project.ts'
import { isPresent } from '../sources/stat.ts'

const HEARTBEAT_MS = 2000
const SILENT_TOO_LONG_MS = 60_000
const UNFINISHED_TOO_LONG_MS = 2000

/** Runs a task while no other build of the project does. A second build waits; a killed one's lock is taken over. */
export async function withBuildLock<T>(
  path: string,
  onWait: (() => void) | undefined,
  task: () => Promise<T>,
): Promise<T> {
  const owner = `${process.pid} ${hostname()} ${randomUUID()}`
  let announce = onWait
  while (!tryToLock(path, owner)) {
    if (isAbandoned(path)) {
      removeAbandoned(path)
    } else {
      announce?.()
      announce = undefined
    }
    await setTimeout(25)
  }
  const heartbeat = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref()
  try {
    return await task()
  } finally {
    clearInterval(heartbeat)
    if (read(path) === owner) rmSync(path, { force: true })
  }
}

function tryToLock(path: string, owner: string): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true })
  } catch (error) {
    throw fileError('write', STATE_DIRECTORY, error)
  }
  try {
    writeFileSync(path, owner, { flag: 'wx' })
    return true
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false
    // The file may have been made before the write failed.
    if (isPresent(path)) rmSync(path, { force: true })
    throw fileError('write', `${STATE_DIRECTORY}/${basename(path)}`, error)
  }
}

function isAbandoned(path: string): boolean {
  const [pid, host, token] = read(path)?.split(' ') ?? []
  if (token === undefined) return ageOf(path) > UNFINISHED_TOO_LONG_MS
  // In a container, each run has the same process id. A lock older than this process is then a killed run's.
  const isGone = Number(pid) === process.pid ? ageOf(path) > performance.now() : !isRunning(Number(pid))
  return ageOf(path) > SILENT_TOO_LONG_MS || (host === hostname() && isGone)
}

/** Only one waiter at a time may look again and remove, or it could remove the lock that another has just taken. */
function removeAbandoned(path: string): void {
  const turn = `${path}.takeover`
  try {
    mkdirSync(turn)
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw fileError('write', `${STATE_DIRECTORY}/${basename(turn)}`, error)
    if (ageOf(turn) > UNFINISHED_TOO_LONG_MS) rmSync(turn, { force: true, recursive: true })
    return
  }
  if (isAbandoned(path)) rmSync(path, { force: true, recursive: true })
  rmdirSync(turn)
}

const ageOf = (path: string): number =>
  Math.abs(Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()))

function read(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}
