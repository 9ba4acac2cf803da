import { lstatSync, readFileSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

/** What is at a path, or `undefined` if nothing can be reached there for whatever reason. */
export function statOf(path: string, stat: typeof statSync = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false

export const isDirectory = (path: string): boolean => statOf(path)?.isDirectory() ?? false

/** Whether anything has this name, a link that leads nowhere included. */
export const isPresent = (path: string): boolean => statOf(path, lstatSync) !== undefined

export const isLink = (path: string): boolean => statOf(path, lstatSync)?.isSymbolicLink() ?? false

/** Follows symbolic links as far as the path exists, and a link to a folder that does not exist yet. */
export function realPath(path: string, linksLeft = 40): string {
  try {
    return realpathSync.native(path)
  } catch {
    if (dirname(path) === path) return path
    const parent = realPath(dirname(path), linksLeft)
    const here = join(parent, basename(path))
    return isLink(here) && linksLeft > 0 ? realPath(resolve(parent, readlinkSync(here)), linksLeft - 1) : here
  }
}

export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}
