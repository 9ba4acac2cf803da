import { fileURLToPath } from 'node:url'
import type { DiagnosticDetails } from '../diagnostics/hyde-error.ts'
import { isWithin, shownPath } from './paths.ts'

const FRAME = /^\s*at (?:async )?(?:.*? \()?((?:file:\/\/|\/|[A-Z]:[\\/]).*?):(\d+):(\d+)\)?$/gm
const OWN_CODE = fileURLToPath(new URL('.', import.meta.url))

/** The first place in an error's stack that is the project's own code, or else an installed package's. */
export function placeInStack(error: unknown, root: string): DiagnosticDetails {
  const frames = [...(error instanceof Error ? (error.stack ?? '') : '').matchAll(FRAME)]
    .map(([, location = '', line, column]) => ({
      file: location.startsWith('file:') ? fileURLToPath(location) : location,
      line: Number(line),
      column: Number(column),
    }))
    .filter(({ file }) => isWithin(root, file) && !isWithin(OWN_CODE, file) && !/[\\/]jiti[\\/]/.test(file))
  const frame = frames.find(({ file }) => !shownPath(root, file).includes('node_modules/')) ?? frames[0]
  return frame ? { ...frame, file: shownPath(root, frame.file) } : {}
}
