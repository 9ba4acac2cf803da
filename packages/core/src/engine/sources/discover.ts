import type { Diagnostics } from '../diagnostics/diagnostics.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { baseName, joinParts } from './paths.ts'
import type { Project } from './project.ts'
import { endingOf, SourceFile } from './source-file.ts'

type Source = { pageClass: PageClass; directory: string; ending: string }

/** The standard discovery: every file in a page class's source directory that has its ending. */
export function findSourceFiles(classes: Iterable<PageClass>, needs: Needs<'project' | 'diagnostics'>): SourceFile[] {
  const { project, diagnostics } = needs
  const sources = sourcesOf(classes, project)
  const files: SourceFile[] = []
  // A file that two classes could take goes to the one with the deeper directory, then the longer ending.
  const bySpecificity = sources.toSorted(
    (a, b) => b.directory.length - a.directory.length || b.ending.length - a.ending.length,
  )
  for (const directory of new Set(sources.map((source) => source.directory))) {
    for (const name of project.listFiles(directory)) {
      const path = joinParts(directory, name)
      const source = bySpecificity.find((candidate) => claims(candidate, path))
      if (source?.directory === directory && !baseName(name).startsWith('_')) {
        files.push(new SourceFile(path, source.pageClass, name.slice(0, -source.ending.length)))
      }
      if (!source) warnIfMeantAsPage(path, diagnostics)
    }
  }
  return files
}

function sourcesOf(pageClasses: Iterable<PageClass>, project: Project): Source[] {
  const sources = new Map<string, Source>()
  for (const pageClass of pageClasses) {
    const directory = project.sourceDirectoryOf(pageClass)
    if (directory === undefined) continue
    const ending = endingOf(pageClass)
    const pattern = joinParts(directory, `*${ending}`)
    const earlier = sources.get(pattern)?.pageClass
    // A subclass with its parent's files takes the parent's place.
    if (earlier?.prototype instanceof pageClass) continue
    if (earlier && !(pageClass.prototype instanceof earlier)) {
      const hint = `Move one with "sourceDirectories" in the config, or let ${pageClass.name} extend ${earlier.name}.`
      throw new HydeError(`Both ${earlier.name} and ${pageClass.name} claim the files ${pattern}.`, { hint })
    }
    sources.set(pattern, { pageClass, directory, ending })
  }
  return [...sources.values()]
}

const claims = ({ directory, ending }: Source, path: string): boolean =>
  (directory === '' || path.startsWith(`${directory}/`)) && path.slice(-ending.length).toLowerCase() === ending

/** A site that comes from HydePHP or Jekyll has such files, and must not lose their pages silently. */
function warnIfMeantAsPage(file: string, diagnostics: Diagnostics): void {
  const ending = /\/[^_/][^/]*?(\.blade\.php|\.markdown)$/i.exec(file)?.[1]
  if (ending === undefined) return
  const fix = /php/i.test(ending) ? 'Rewrite it as an .edge page' : 'Give it the ending .md'
  const hint = `${fix}, or start its name with _.`
  diagnostics.warn(`No page type reads ${ending} files, so this one is not built.`, { file, hint })
}
