import { isAbsolute, relative, sep } from 'node:path'

export const toSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'))

/** Whether `path` is `directory` or lies below it. */
export function isWithin(directory: string, path: string): boolean {
  const steps = relative(directory, path)
  return steps !== '..' && !steps.startsWith(`..${sep}`) && !isAbsolute(steps)
}

/** A path as messages show it: from the project root. */
export function shownPath(root: string, path: string): string {
  return isAbsolute(path) ? toSlashes(relative(root, path)) || '.' : path
}

export const trimSlashes = (path: string): string => path.replace(/^(\.?\/)+|\/+$/g, '').replace(/^\.$/, '')

/** Joins the parts that are not empty with `/`, and changes nothing in them. */
export const joinParts = (...parts: string[]): string =>
  parts.reduce((path, part) => (path && part ? `${path}/${part}` : path || part), '')

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))

/** `a/b/c` gives `a/b`, then `a`. */
export function* foldersAbove(path: string): Generator<string> {
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) yield folder
}
