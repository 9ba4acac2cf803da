import { posix } from 'node:path'
import { folderOf, joinParts } from '../sources/paths.ts'

type Move = [from: string, to: string]

/** Where else the files may lie that a source names. It is plain data, so that it can pass to another thread. */
export interface StandIns {
  /** A translation may name files as its original does. Each move leads from its folder to the original's. */
  origins: Move[]
  /** An old version keeps copies of what it uses. Each move leads from a folder of today's site to its copy. */
  copies: Move[]
}

/** The folder in a value's source directory that holds its copies of files from elsewhere in the project. */
export const PROJECT_FOLDER = '_project'

function moved(path: string, [from, to]: Move): string | undefined {
  if (from === '') return path.startsWith('../') ? undefined : joinParts(to, path)
  return path === from || path.startsWith(`${from}/`) ? joinParts(to, path.slice(from.length + 1)) : undefined
}

/** The move that leads from the folder of one file to that of another, for all that lies below the two. */
export function moveBetween(file: string, other: string): Move {
  const [from, to] = [folderOf(file).split('/'), folderOf(other).split('/')]
  while (from.length > 1 && to.length > 1 && from.at(-1) === to.at(-1)) for (const parts of [from, to]) parts.pop()
  return [from.join('/'), to.join('/')]
}

/** Where a scope keeps its own copy of a file, if it keeps any. */
export function copyOf(path: string, standIns: StandIns | undefined): string | undefined {
  const copies = standIns?.copies ?? []
  return copies.some(([, to]) => path.startsWith(`${to}/`))
    ? undefined
    : copies.map((move) => moved(path, move)).find(Boolean)
}

/** A copy of a file from elsewhere in the project names other files as its original did. */
function uncopied(path: string, { copies }: StandIns): string {
  const [, folder] = copies.find(([from]) => from === '') ?? []
  return (folder && moved(path, [folder, ''])) || path
}

/** The files that a path may mean, the likeliest first. It starts at the folder of `file`, or else at the project root. */
export function pathsMeantBy(path: string, file: string | undefined, standIns: StandIns | undefined): string[] {
  const folder = file === undefined ? '' : folderOf(file)
  const from = (base: string): string => posix.normalize(joinParts(base, path))
  if (!standIns) return [from(folder)]
  const origins = file === undefined ? [] : standIns.origins.flatMap((move) => moved(folder, move) ?? [])
  const originals = [folder, ...origins].map((base) => uncopied(from(base), standIns))
  const paths = originals.flatMap((meant) => [copyOf(meant, standIns) ?? [], meant].flat())
  // The file's own neighbour comes first, so that an error names it.
  return [...new Set(file === undefined ? paths : [from(folder), ...paths])]
}
