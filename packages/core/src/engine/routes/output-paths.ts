import { HydeError } from '../diagnostics/hyde-error.ts'
import { foldersAbove } from '../sources/paths.ts'

const RENAME = 'Rename or remove one of them.'

/** Why a path cannot be written below the output directory, if it cannot. */
export function faultOfOutputPath(path: string): string | undefined {
  if (/(?:^|\/)\.{0,2}(?:\/|$)|\\|^[a-z]:\//i.test(path)) return 'it could leave the output directory'
  if (/[\p{Cc}\p{Surrogate}]/u.test(path)) return 'it holds a control character'
  if (/(?:^|\/)\.git(?:\/|$)/i.test(path)) return '.git in the output belongs to you'
  if (path.length > 63 && path.split('/').some((name) => Buffer.byteLength(name) > 255)) return 'its name is too long'
  return undefined
}

export function assertSafeOutputPath(path: string, file?: string): void {
  const fault = faultOfOutputPath(path)
  if (fault === undefined) return
  throw new HydeError(`The output path ${JSON.stringify(path)} is refused: ${fault}.`, {
    file,
    hint: 'Use plain names joined by /, without "..", a backslash or an empty part.',
  })
}

/** Finds outputs that cannot exist side by side on every file system. `describe` names the source of a path. */
export function findClashes(paths: Iterable<string>, describe: (path: string) => string): HydeError[] {
  const errors: HydeError[] = []
  const byLowerCase = new Map<string, string>()
  for (const path of paths) {
    const twin = byLowerCase.get(path.toLowerCase())
    if (twin === undefined) {
      byLowerCase.set(path.toLowerCase(), path)
      continue
    }
    const message = `${twin} (from ${describe(twin)}) and ${path} (from ${describe(path)}) differ only in letter case.`
    errors.push(new HydeError(message, { hint: `On macOS and Windows they are one file. ${RENAME}` }))
  }
  const checked = new Set<string>()
  for (const [lowerCase, path] of byLowerCase) {
    for (const folder of foldersAbove(lowerCase)) {
      if (checked.has(folder)) break
      checked.add(folder)
      const file = byLowerCase.get(folder)
      if (file === undefined) continue
      const message = `${file} (from ${describe(file)}) is a file, but ${path} (from ${describe(path)}) needs it as a folder.`
      errors.push(new HydeError(message, { hint: RENAME }))
    }
  }
  return errors
}
