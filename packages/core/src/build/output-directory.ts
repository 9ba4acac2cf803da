import { statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, HydeError } from '../diagnostics/hyde-error.ts'
import { fileError } from '../files/file-error.ts'
import { isWithin, shownPath } from '../files/paths.ts'
import { realPath } from '../files/stat.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { belowSourceRoot, STATE_DIRECTORY, STATIC_DIRECTORY, sourceDirectoryOf } from '../kernel/site-paths.ts'

const PROJECT_DIRECTORIES = [STATE_DIRECTORY, 'resources', 'config', 'node_modules', '.git']

/** The real path of the output directory. It refuses one where writing or cleaning could harm the project. */
export function checkedOutputDirectory(kernel: HydeKernel): string {
  const { outputDirectory } = kernel.config
  const output = realPath(kernel.path(outputDirectory))
  const refuse = (reason: string): HydeError =>
    new HydeError(`The output directory "${outputDirectory}" is refused: ${reason}.`, {
      ...kernel.locateConfig('outputDirectory'),
      hint: 'Set outputDirectory to a folder of its own, such as _site. If it is a symbolic link, check where it leads.',
    })

  const root = realPath(kernel.root)
  if (isWithin(output, root)) throw refuse(output === root ? 'it is the project itself' : 'the project is inside it')
  for (const directory of sourceDirectories(kernel)) {
    const source = realPath(directory)
    // Pages may lie in the project root, and the scan then steps around the output.
    if (source !== root && (isWithin(output, source) || isWithin(source, output))) {
      throw refuse(`it overlaps ${shownPath(kernel.root, directory)}, which holds your own files`)
    }
  }
  const start = join(kernel.path(outputDirectory), '/')
  const startFromRoot = `${shownPath(kernel.root, start)}/`
  const inside =
    [...kernel.code.entries].find((path) => path.startsWith(start)) ??
    kernel.files().first(({ path }) => path.startsWith(startFromRoot))?.path
  if (inside) throw refuse(`it holds the source file ${shownPath(kernel.root, inside)}`)
  for (const [file, target] of kernel.linkTargets) {
    const isTheOutput = kernel.path(file) === kernel.path(outputDirectory)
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
export function sourceDirectories(kernel: HydeKernel): string[] {
  const ofPages = [...kernel.extensions.pageClasses.keys()].flatMap(
    (pageClass) => sourceDirectoryOf(kernel, pageClass) ?? [],
  )
  const ofFiles = [kernel.config.mediaDirectory, STATIC_DIRECTORY].map((name) => belowSourceRoot(kernel, name))
  const ofViews = [...kernel.views.finder.directories.values()].flat()
  const all = [...ofPages, ...ofFiles, ...ofViews, ...kernel.extraSourceDirectories, ...PROJECT_DIRECTORIES]
  return [...new Set(all.map((directory) => kernel.path(directory)))]
}
