import { type Diagnostic, type DiagnosticDetails, HydeError } from '@hyde/core'
import type { Message } from 'esbuild'
import { isRelative, packageNameOf } from '../cache/note-imports.ts'

/** What esbuild says, without advice about options that Hyde's user cannot set. */
export function diagnosticOf({ text, location, notes }: Message): Diagnostic {
  const place = location && { file: location.file, line: location.line, column: location.column + 1 }
  const missing = /^Could not resolve "(.*)"$/.exec(text)?.[1]
  const isBuiltIn = notes.some((note) => note.text.includes('built into node'))
  if (missing && isBuiltIn) {
    const hint = 'Scripts run in the browser. Remove the import, or use a package that is made for browsers.'
    return { message: `"${missing}" is a part of Node.js.`, ...place, hint }
  }
  if (missing) return { ...notFound(missing), ...place }
  if (text.startsWith('No loader is configured')) {
    const hint = 'A script can import scripts, JSON, text, CSS, images, fonts, sound, video and WebAssembly.'
    return { message: `${text.slice(text.indexOf(': ') + 2)} cannot be imported.`, ...place, hint }
  }
  const fix = location?.suggestion ? `Write "${location.suggestion}" there.` : undefined
  const hint = notes.find((note) => note.text)?.text ?? fix ?? 'Correct the code at this place.'
  return { message: text.replace(/\.?$/, '.'), ...place, hint }
}

export function notFoundError(specifier: string, place: DiagnosticDetails = {}): HydeError {
  const { message, hint } = notFound(specifier)
  return new HydeError(message, { ...place, hint })
}

function notFound(specifier: string): Diagnostic {
  const hint = isRelative(specifier)
    ? 'Correct the path. It starts from the folder of the file that it stands in.'
    : `Check the name, and run "npm install ${packageNameOf(specifier)}" if it is missing. A file of yours starts with ./`
  return { message: `Cannot find "${specifier}".`, hint }
}
