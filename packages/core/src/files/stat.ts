import { type Stats, statSync } from 'node:fs'

/** What is at a path, or `undefined` if nothing can be reached there for whatever reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false

export const isDirectory = (path: string): boolean => statOf(path)?.isDirectory() ?? false
