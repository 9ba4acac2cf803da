import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { endingsOf, hasEnding } from './endings.ts'
import { baseName, joinParts } from './paths.ts'
import type { Project } from './project.ts'
import { SourceFile } from './source-file.ts'

/** `rank` is 0 for a class's own ending, and higher for each other spelling of it. */
type Source = { pageClass: PageClass; directory: string; ending: string; rank: number }

export interface Discovery {
  files: SourceFile[]
  /** The other files of the source directories, less those whose name starts with `_`. */
  unclaimed: string[]
}

/**
 * The standard discovery: every file in a page class's source directory that has its ending. With `moved`, it
 * reads only the folder `to`, as if that were the source directory `from`.
 */
export function findSourceFiles(
  classes: Iterable<PageClass>,
  needs: Needs<'project' | 'diagnostics'>,
  moved?: { from: string; to: string },
): Discovery {
  const { project, diagnostics } = needs
  const all = sourcesOf(classes, project)
  const sources = moved
    ? all.flatMap((source) => (source.directory === moved.from ? { ...source, directory: moved.to } : []))
    : all
  const found: Discovery = { files: [], unclaimed: [] }
  // A file that two classes could take goes to the one with the deeper directory, then the longer ending.
  const bySpecificity = sources.toSorted(
    (a, b) => b.directory.length - a.directory.length || b.ending.length - a.ending.length || a.rank - b.rank,
  )
  const sourceOf = (path: string): Source | undefined => bySpecificity.find((source) => claims(source, path))
  for (const directory of new Set(sources.map((source) => source.directory))) {
    const claimed: [file: SourceFile, rank: number][] = []
    for (const name of project.listFiles(directory)) {
      if (baseName(name).startsWith('_')) continue
      const path = joinParts(directory, name)
      const source = sourceOf(path)
      // A whole project as the source directory holds many files that were never meant as pages.
      if (!source && (directory !== '' || !name.includes('/'))) found.unclaimed.push(path)
      if (source?.directory !== directory) continue
      claimed.push([new SourceFile(path, source.pageClass, name.slice(0, -source.ending.length)), source.rank])
    }
    // `a.markdown` gives way to `a.md` and to `a.html`, so that a leftover copy does not stop the build.
    const owners = new Map(claimed.flatMap(([file, rank]) => (rank === 0 ? [[file.identifier, file.path]] : [])))
    for (const [file, rank] of claimed) {
      const owner = rank > 0 && owners.get(file.identifier)
      const details = { file: file.path, hint: 'Rename or remove one of them.' }
      if (owner) diagnostics.warn(`${owner} has the same name, so this file is not built.`, details)
      else found.files.push(file)
    }
  }
  return found
}

function sourcesOf(pageClasses: Iterable<PageClass>, project: Project): Source[] {
  const sources = new Map<string, Pick<Source, 'pageClass' | 'directory'>>()
  for (const pageClass of pageClasses) {
    const directory = project.sourceDirectoryOf(pageClass)
    if (directory === undefined) continue
    const pattern = joinParts(directory, `*${endingsOf(pageClass)[0]}`)
    const earlier = sources.get(pattern)?.pageClass
    // A subclass with its parent's files takes the parent's place.
    if (earlier?.prototype instanceof pageClass) continue
    if (earlier && !(pageClass.prototype instanceof earlier)) {
      const hint = `Move one with "sourceDirectories" in the config, or let ${pageClass.name} extend ${earlier.name}.`
      throw new HydeError(`Both ${earlier.name} and ${pageClass.name} claim the files ${pattern}.`, { hint })
    }
    sources.set(pattern, { pageClass, directory })
  }
  return [...sources.values()].flatMap((source) =>
    endingsOf(source.pageClass).map((ending, rank) => ({ ...source, ending, rank })),
  )
}

const claims = ({ directory, ending }: Source, path: string): boolean =>
  (directory === '' || path.startsWith(`${directory}/`)) && hasEnding(path, ending)
