import { codeOf, HydeError, messageOf } from '../diagnostics/hyde-error.ts'

const CAUSES: Readonly<Record<string, readonly [cause: string, hint: string]>> = {
  ENOENT: ['it does not exist', 'Check the path. If it is a symbolic link, repair or remove it.'],
  EACCES: ['permission is denied', 'Give your user access to it.'],
  EPERM: ['permission is denied', 'Give your user access to it, and close programs that hold it open.'],
  EISDIR: ['it is a folder', 'Rename the folder.'],
  ENOTDIR: ['a file stands where a folder is needed', 'Move that file away.'],
  EEXIST: ['a file stands where a folder is needed', 'Move that file away.'],
  ELOOP: ['its symbolic links form a loop', 'Repair or remove the link.'],
  ENOSPC: ['the disk is full', 'Free some space and build again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space and build again.'],
  EFBIG: ['it is larger than the system allows', 'Raise the file size limit, or make the file smaller.'],
  EROFS: ['the file system is read-only', 'Build in a folder that can be written.'],
  ENAMETOOLONG: ['its name is too long', 'Use a shorter name.'],
}

/** Says in plain words why the file system refused. */
export function fileError(action: 'read' | 'write', file: string, thrown: unknown): HydeError {
  if (thrown instanceof HydeError) return thrown
  const [cause, hint] = CAUSES[codeOf(thrown) ?? ''] ?? [messageOf(thrown), undefined]
  return new HydeError(`Cannot ${action} this file: ${cause}.`, { file, hint, cause: thrown })
}

/** Runs a file operation, and explains its failure. */
export function withFileError<T>(action: 'read' | 'write', file: string, operation: () => T): T {
  try {
    return operation()
  } catch (error) {
    throw fileError(action, file, error)
  }
}
