import { type CommandContext, HydeError } from '@hyde/core'

export function runImport(_context: CommandContext): number {
  throw new HydeError('The importer has no engine yet.')
}
