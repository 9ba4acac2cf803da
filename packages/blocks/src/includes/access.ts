import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { SyntaxDocument } from '@hyde/core'
import type { Options } from '../options.ts'
import type { Fail } from './parts.ts'

/** The paths from the project root that a typed path may mean. `@/` is the page's source directory, or the project. */
export function candidatesFor(typed: string, document: SyntaxDocument, options: Options): string[] {
  const { root, sourcePath, includedBy } = document
  const page = includedBy[0] || sourcePath || ''
  const own = options.sourceDirectories.filter((directory) => page.startsWith(`${directory}/`))
  const fromRoot = (...parts: string[]): string => relative(root, resolve(root, ...parts)).replaceAll(sep, '/')
  const meant = typed.startsWith('@/')
    ? [...own, ''].flatMap((base) => document.pathsFor(fromRoot(base, typed.slice(2)), 'root'))
    : isAbsolute(typed)
      ? [typed]
      : document.pathsFor(typed.replaceAll(sep, '/'), 'file')
  return [...new Set(meant.map((path) => fromRoot(path)))]
}

/** Throws unless a file may be included, both by its name and by where its symbolic links lead. */
export function checkAccess(path: string, root: string, options: Options, fail: Fail): void {
  const named = ['', ...options.sourceDirectories, ...options.allowIncludes].map((folder) => resolve(root, folder))
  const file = resolve(root, path)
  for (const [target, folders] of [
    [file, named],
    [realPath(file), named.map(realPath)],
  ] as const) {
    const ways = folders
      .map((folder) => relative(folder, target))
      .filter((way) => !isAbsolute(way) && way.split(sep)[0] !== '..')
    const subject = target === file ? path : `${path} leads to a file that`
    if (ways.length === 0) {
      const hint =
        'To allow a folder, list it in blocks.allowIncludes. For a path from the project root, start with @/.'
      throw fail(`${subject} is outside the project, so it is not included.`, hint)
    }
    // pnpm keeps the files of every package in node_modules/.pnpm.
    const isHidden = (way: string): boolean => way.split(sep).some((name) => name.startsWith('.') && name !== '.pnpm')
    if (ways.every(isHidden)) {
      const hint = 'It may hold secrets. If it is meant to be public, list it in blocks.allowIncludes.'
      throw fail(`${subject} is hidden, so it is not included.`, hint)
    }
  }
}

/** Follows symbolic links as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
}
