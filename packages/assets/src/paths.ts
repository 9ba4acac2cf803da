import { statSync } from 'node:fs'
import { dirname, extname, isAbsolute, relative, sep } from 'node:path'

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    // A part of the path is a file, or it is no valid path at all.
    return false
  }
}

export const endingOf = (path: string): string => extname(path).toLowerCase()

export const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

/** The way from a folder to a path, with forward slashes on every system. */
export const pathFrom = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/')

export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path)
  return !/^\.\.(\/|$)/.test(way) && !isAbsolute(way)
}

/** A folder and all those above it, nearest first. */
export const foldersFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))]
