import { randomUUID } from 'node:crypto'
import { mkdirSync, rmdirSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs'
import { hostname, uptime } from 'node:os'
import { basename, dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { codeOf } from '../diagnostics/hyde-error.ts'
import { fileError, withFileError } from '../sources/file-error.ts'
import { STATE_DIRECTORY } from '../sources/project.ts'
import { isPresent, readIfPresent } from '../sources/stat.ts'
import type { BuildOptions } from './types.ts'

const HEARTBEAT_MS = 2000
const STALE_LOCK_MS = 60_000
const UNFINISHED_LOCK_MS = 2000

/** Runs a task while no other build of the project runs. If the build that holds the lock has died, take the lock. */
export async function withBuildLock<T>(path: string, { onWait }: BuildOptions, task: () => Promise<T>): Promise<T> {
  const owner = `${process.pid} ${hostname()} ${randomUUID()} ${startTimeOf(process.pid) ?? ''}`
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
    if (readIfPresent(path) === owner) rmSync(path, { force: true })
  }
}

function tryToLock(path: string, owner: string): boolean {
  withFileError('write', STATE_DIRECTORY, () => mkdirSync(dirname(path), { recursive: true }))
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
  const [pid, host, token, startTime] = readIfPresent(path)?.split(' ') ?? []
  if (token === undefined) return ageOf(path) > UNFINISHED_LOCK_MS
  // Only the heartbeat tells whether a process on another host is alive. It stops while a build's event loop is busy.
  if (host !== hostname()) return ageOf(path) > STALE_LOCK_MS
  // Process ids are used again: by each run in a container, and by other programs in time.
  const now = startTime && startTimeOf(Number(pid))
  if (now) return now !== startTime
  if (Number(pid) === process.pid) return ageOf(path) > performance.now()
  return !isRunning(Number(pid)) || ageOf(path) > uptime() * 1000
}

/** On Linux, when a running process started, in clock ticks after the boot. A zombie gives `ended`. */
function startTimeOf(pid: number): string | undefined {
  const [state, ...fields] = readIfPresent(`/proc/${pid}/stat`)?.split(') ').at(-1)?.split(' ') ?? []
  return state === 'Z' ? 'ended' : fields[18]
}

/** Only one waiter at a time may look again and remove, or it could remove the lock that another has just taken. */
function removeAbandoned(path: string): void {
  const turn = `${path}.takeover`
  try {
    mkdirSync(turn)
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw fileError('write', `${STATE_DIRECTORY}/${basename(turn)}`, error)
    if (ageOf(turn) > UNFINISHED_LOCK_MS) rmSync(turn, { force: true, recursive: true })
    return
  }
  if (isAbandoned(path)) rmSync(path, { force: true, recursive: true })
  rmdirSync(turn)
}

const ageOf = (path: string): number =>
  Math.abs(Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()))

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}
