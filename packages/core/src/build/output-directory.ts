import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { isWithin, shownPath } from '../files/paths.ts'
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
  const ownFiles = [...kernel.settings.codeFiles, ...kernel.files().map(({ path }) => kernel.path(path))]
  const inside = ownFiles.find((path) => path.startsWith(join(kernel.path(outputDirectory), '/')))
  if (inside) throw refuse(`it holds the source file ${shownPath(kernel.root, inside)}`)
  if (statSync(output, { throwIfNoEntry: false })?.isDirectory() === false) throw refuse('it is a file')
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

/** Follows symbolic links as far as the path exists, and a link to a folder that does not exist yet. */
function realPath(path: string, linksLeft = 40): string {
  try {
    return realpathSync.native(path)
  } catch {
    if (dirname(path) === path) return path
    const parent = realPath(dirname(path), linksLeft)
    const here = join(parent, basename(path))
    const isLink =
      statSync(parent, { throwIfNoEntry: false })?.isDirectory() &&
      lstatSync(here, { throwIfNoEntry: false })?.isSymbolicLink()
    return isLink && linksLeft > 0 ? realPath(resolve(parent, readlinkSync(here)), linksLeft - 1) : here
  }
}
