import { isUtf8 } from 'node:buffer'
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { HydeError, type HydeKernel } from '@hyde/core'
import type { Findings } from '../findings.ts'
import { SourceFolder } from './source-folder.ts'

/** `folder` is from the shell's folder, and with `--root` also from the project's. */
export function openSource(folder: string, kernel: HydeKernel, findings: Findings): SourceFolder {
  const found = [resolve(folder), kernel.path(folder)].find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory(),
  )
  if (found === undefined)
    throw new HydeError(`There is no folder "${folder}".`, { hint: "Give the folder with the old site's sources." })
  const [limit, project] = [realpathSync(found), realpathSync(kernel.root)]
  if (limit === project) {
    throw new HydeError('The old site and the project are the same folder.', {
      hint: 'The old site is only read. Import it into a new project: npm create hyde new-site -- --from old-site',
    })
  }

  const readText = (path: string): string => {
    const known = kernel.warnings.length
    const file = `/${relative(limit, path).replaceAll(sep, '/')}`
    try {
      const text = kernel.readText(path)
      for (const { message } of kernel.warnings.slice(known)) findings.add('note', message, { file })
      return text
    } catch (error) {
      const text = withoutStrayNuls(path)
      if (text === undefined) throw error
      findings.add('note', 'The NUL bytes in this file are left out.', { file })
      return text
    }
  }
  return new SourceFolder({ limit, project, shownAs: folder, readText, findings })
}

/** Hyde takes a file with a NUL for no text, while other generators publish it. */
function withoutStrayNuls(path: string): string | undefined {
  const bytes = readFileSync(path)
  const text = bytes.filter((byte) => byte !== 0)
  const isStray = text.length < bytes.length && text.length > bytes.length * 0.9 && isUtf8(text)
  return isStray ? new TextDecoder().decode(text).replace(/\r\n?/g, '\n') : undefined
}
