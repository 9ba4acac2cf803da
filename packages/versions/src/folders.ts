import { posix, relative, sep } from 'node:path'
import { DocumentationPage, HydeError, type HydeKernel, splitOrderPrefix } from '@hyde/core'

export const DIMENSION = 'version'

/** From the project root. */
export const versionsDirectory = (kernel: HydeKernel): string =>
  relative(kernel.root, kernel.path(kernel.config.sourceRoot, '_versions')).replaceAll(sep, '/')

export const docsDirectory = (kernel: HydeKernel): string => kernel.sourceDirectoryOf(DocumentationPage) ?? '_docs'

/** The names of the folders that hold files. */
export function versionNames(kernel: HydeKernel): string[] {
  const paths = kernel.listFiles(versionsDirectory(kernel)).filter((path) => path.includes('/'))
  return [...new Set(paths.map((path) => path.slice(0, path.indexOf('/'))))]
}

/** A version's folder lies among the current docs in the output, so none of those may have its name. */
export function findNamesake(kernel: HydeKernel, name: string): HydeError | undefined {
  const directory = docsDirectory(kernel)
  const isNamed = (text: string): boolean => text.normalize('NFC').toLowerCase() === name.normalize('NFC').toLowerCase()
  for (const page of kernel.pages().getPages(DocumentationPage)) {
    const { sourcePath, slug, segments } = page
    if (kernel.scopes.of(page).valueIn(DIMENSION)?.isDefault === false) continue
    const [top = '', below] = sourcePath?.startsWith(`${directory}/`)
      ? posix.relative(directory, sourcePath).split('/')
      : []
    const isFolder =
      below !== undefined &&
      (isNamed(splitOrderPrefix(top).name) || (segments.length > 1 && isNamed(segments[0]?.name ?? '')))
    if (!isFolder && !isNamed(slug)) continue
    const other = isFolder ? `the folder of ${sourcePath}` : (sourcePath ?? `the page ${page.routeKey}`)
    return new HydeError(`The version "${name}" has the same name as ${other}, so their addresses would mix.`, {
      file: posix.join(versionsDirectory(kernel), name),
      hint: `Give the version another name, such as "v${name}", or rename the ${isFolder ? 'folder' : 'page'}.`,
    })
  }
  return undefined
}
