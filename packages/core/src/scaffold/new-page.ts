import { stringify } from 'yaml'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { joinParts } from '../files/paths.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { sourceDirectoryOf } from '../kernel/site-paths.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { slugify } from '../pages/title.ts'
import { writeNewFile } from './write-file.ts'

export interface NewPage {
  pageClass: PageClass
  matter: { title: string } & Record<string, unknown>
  body: string
  force: boolean
}

/** Writes a page's source file, named after its title, and returns its path. */
export async function createPage(kernel: HydeKernel, { pageClass, matter, body, force }: NewPage): Promise<string> {
  const identifier = fileNameFor(matter.title)
  const file = joinParts(sourceDirectoryOf(kernel, pageClass) ?? '', identifier + pageClass.fileExtension)
  // Made first, so that front matter which would not build is refused before it is written.
  const { routeKey } = kernel.run(() => new pageClass({ identifier, matter }))

  // A broken file elsewhere must not stop anyone from writing.
  await kernel.boot().catch(() => {})
  const rival = kernel.pages().get(routeKey)?.sourcePath
  if (rival !== undefined && rival !== file) {
    throw new HydeError(`This file already has the route "${routeKey}".`, {
      file: rival,
      hint: 'Choose another title.',
    })
  }
  writeNewFile(kernel.path(file), file, `---\n${stringify(matter, { lineWidth: 0 })}---\n\n${body}\n`, force)
  return file
}

function fileNameFor(title: string): string {
  const name = [...slugify(title)].slice(0, 60).join('').replace(/-$/, '') || 'untitled'
  // Windows keeps these names for devices.
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name) ? `${name}-page` : name
}
