import { statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { fileError } from '../sources/file-error.ts'
import { isWithin } from '../sources/paths.ts'
import { STATE_DIRECTORY } from '../sources/project.ts'
import { realPath } from '../sources/stat.ts'

const PROJECT_DIRECTORIES = [STATE_DIRECTORY, 'node_modules', '.git']

/** The real path of the output directory. It refuses one where writing or cleaning could harm the project. */
export function checkedOutputDirectory(
  sources: readonly string[],
  needs: Needs<'code' | 'config' | 'files' | 'project' | 'settings'>,
): string {
  const { code, files, project, settings } = needs
  const { outputDirectory } = needs.config
  const output = realPath(project.path(outputDirectory))
  const refuse = (reason: string): HydeError =>
    new HydeError(`The output directory "${outputDirectory}" is refused: ${reason}.`, {
      ...settings.locate(['outputDirectory']),
      hint: 'Set outputDirectory to a folder of its own, such as _site. If it is a symbolic link, check where it leads.',
    })

  const root = realPath(project.root)
  if (isWithin(output, root)) throw refuse(output === root ? 'it is the project itself' : 'the project is inside it')
  for (const directory of [...sources, ...PROJECT_DIRECTORIES.map((name) => project.path(name))]) {
    const source = realPath(directory)
    // Pages may lie in the project root, and the scan then steps around the output.
    if (source !== root && (isWithin(output, source) || isWithin(source, output))) {
      throw refuse(`it overlaps ${project.shown(directory)}, which holds your own files`)
    }
  }
  const start = join(project.path(outputDirectory), '/')
  const startFromRoot = `${project.shown(start)}/`
  const inside =
    [...code.entries].find((path) => path.startsWith(start)) ??
    files.first(({ path }) => path.startsWith(startFromRoot))?.path
  if (inside) throw refuse(`it holds the source file ${project.shown(inside)}`)
  for (const [file, target] of project.linkTargets) {
    const isTheOutput = project.path(file) === project.path(outputDirectory)
    if (!isTheOutput && isWithin(output, target)) throw refuse(`the source ${file} is a link into it`)
  }
  try {
    // Not throwIfNoEntry: from Node 22 on, it also hides that a folder on the way is a file.
    if (!statSync(output).isDirectory()) throw refuse('it is a file')
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw fileError('write', outputDirectory, error)
  }
  return output
}

/** Every directory that the site is made from, as absolute paths. */
export function sourceDirectories({ extensions, project, views }: Needs<'extensions' | 'project' | 'views'>): string[] {
  const ofPages = [...extensions.pageClasses.keys()].flatMap((pageClass) => project.sourceDirectoryOf(pageClass) ?? [])
  const ofViews = [...views.finder.directories.values()].flat()
  const all = [...ofPages, ...project.sourceDirectories, ...ofViews, 'resources', 'config']
  return [...new Set(all.map((directory) => project.path(directory)))]
}
