import { existsSync } from 'node:fs'
import { HydeError } from '../diagnostics/hyde-error.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { belowSourceRoot, sourceDirectoryOf } from '../kernel/site-paths.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { MarkdownPage } from '../pages/simple-pages.ts'
import type { FileCollection } from './file-collection.ts'
import { baseName, joinParts } from './paths.ts'
import { endingOf, SourceFile } from './source-file.ts'

interface Source {
  pageClass: PageClass
  directory: string
  ending: string
}

/** The standard discovery: every file in a page class's source directory that has its ending. */
export function discoverSourceFiles(kernel: HydeKernel, files: FileCollection): void {
  const sources = sourcesOf(kernel)
  // A file that two classes could take goes to the one with the deeper directory, then the longer ending.
  const bySpecificity = sources.toSorted(
    (a, b) => b.directory.length - a.directory.length || b.ending.length - a.ending.length,
  )
  for (const directory of new Set(sources.map((source) => source.directory))) {
    for (const name of kernel.listFiles(directory)) {
      const path = joinParts(directory, name)
      const source = bySpecificity.find((candidate) => claims(candidate, path))
      if (source?.directory === directory && isPageOf(source, name)) {
        files.addFile(new SourceFile(path, source.pageClass, name.slice(0, -source.ending.length)))
      }
      if (!source) warnIfMeantAsPage(kernel, path)
    }
  }
  if (!sources.some(({ directory }) => existsSync(kernel.path(directory)))) addLooseMarkdown(kernel, files)
}

function sourcesOf(kernel: HydeKernel): Source[] {
  const sources = new Map<string, Source>()
  for (const pageClass of kernel.extensions.pageClasses.keys()) {
    const directory = sourceDirectoryOf(kernel, pageClass)
    if (directory === undefined) continue
    const ending = endingOf(pageClass)
    const pattern = joinParts(directory, `*${ending}`)
    const earlier = sources.get(pattern)?.pageClass
    // A subclass with its parent's files takes the parent's place.
    if (earlier?.prototype instanceof pageClass) continue
    if (earlier && !(pageClass.prototype instanceof earlier)) {
      throw new HydeError(`Both ${earlier.name} and ${pageClass.name} claim the files ${pattern}.`, {
        hint: `Move one with "sourceDirectories" in the config, or let ${pageClass.name} extend ${earlier.name}.`,
      })
    }
    sources.set(pattern, { pageClass, directory, ending })
  }
  return [...sources.values()]
}

const hasEnding = (name: string, ending: string): boolean => name.slice(-ending.length).toLowerCase() === ending

const isPageOf = ({ ending }: Pick<Source, 'ending'>, name: string): boolean =>
  hasEnding(name, ending) && !baseName(name).startsWith('_')

const claims = ({ directory, ending }: Source, path: string): boolean =>
  (directory === '' || path.startsWith(`${directory}/`)) && hasEnding(path, ending)

/** A site that comes from HydePHP or Jekyll has such files, and must not lose their pages without a word. */
function warnIfMeantAsPage(kernel: HydeKernel, file: string): void {
  const ending = /\/[^_/][^/]*?(\.blade\.php|\.markdown)$/i.exec(file)?.[1]
  if (ending === undefined) return
  const fix = /php/i.test(ending) ? 'Rewrite it as an .edge page' : 'Give it the ending .md'
  kernel.warn(`No page type reads ${ending} files, so this one is not built.`, {
    file,
    hint: `${fix}, or start its name with _.`,
  })
}

/** A folder of Markdown files is a site too, until it has a source directory. */
function addLooseMarkdown(kernel: HydeKernel, files: FileCollection): void {
  // A project with a manifest has a README that is about its code, and pages that may come from extensions.
  if (existsSync(kernel.path('package.json'))) return
  const directory = belowSourceRoot(kernel, '')
  const names = kernel.listFiles(directory, { recursive: false }).filter((name) => isPageOf({ ending: '.md' }, name))
  for (const name of names) files.addFile(new SourceFile(joinParts(directory, name), MarkdownPage))
  if (names.length > 0) kernel.notice('There is no _pages, _posts or _docs, so the Markdown files here are the pages.')
}
