import { type Command, type CommandContext, HydeError, type KernelOptions } from '../api.ts'

/** A built-in command that needs no project, or loads the project itself. */
export interface StandaloneCommand extends Command {
  runAlone(context: Omit<CommandContext, 'kernel'> & { site: KernelOptions }): unknown
}

export function standalone(command: Omit<StandaloneCommand, 'run'>): StandaloneCommand {
  return { ...command, run: (context) => command.runAlone({ ...context, site: { root: context.kernel.root } }) }
}

/** A wrong call, which exits with 2. */
export class UsageError extends HydeError {}
