import { stringify } from 'yaml'
import { HydeError, type HydeKernel, slugify } from '../../api.ts'
import { joinParts } from '../../engine/sources/paths.ts'
import { writeNewFile } from './write-file.ts'

export interface NewPage {
  /** By name, because an extension may have put its own class in the place of the built-in one. */
  className: string
  matter: { title: string } & Record<string, unknown>
  body: string
  force: boolean
}

/** Writes a page's source file, named after its title, and returns its path. */
export async function createPage(kernel: HydeKernel, { className, matter, body, force }: NewPage): Promise<string> {
  const pageClass = kernel.getPageClasses().findLast(({ name }) => name === className)
  if (!pageClass) throw new HydeError(`This site has no ${className} class.`, { hint: 'Write the file by hand.' })
  const identifier = fileNameFor(matter.title)
  const file = joinParts(kernel.sourceDirectoryOf(pageClass) ?? '', identifier + pageClass.fileExtension)
  // Made first, so that front matter which would not build is refused before it is written.
  const { routeKey } = kernel.run(() => new pageClass({ identifier, matter }))

  // A broken file elsewhere must not stop anyone from writing.
  await kernel.boot().catch(() => {})
  const rival = kernel.pages().get(routeKey)?.sourcePath
  if (rival !== undefined && rival !== file) {
    const hint = 'Choose another title.'
    throw new HydeError(`This file already has the route "${routeKey}".`, { file: rival, hint })
  }
  writeNewFile(kernel.path(file), file, `---\n${stringify(matter, { lineWidth: 0 })}---\n\n${body}\n`, force)
  return file
}

function fileNameFor(title: string): string {
  const name = [...slugify(title)].slice(0, 60).join('').replace(/-$/, '') || 'untitled'
  // Windows keeps these names for devices.
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name) ? `${name}-page` : name
}
