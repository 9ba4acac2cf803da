import { HydeError } from '../diagnostics/hyde-error.ts'
import type { HydeKernel } from '../kernel/kernel.ts'

export interface CommandOption {
  type: 'boolean' | 'string'
  description: string
}

export interface CommandContext {
  /** Registered, but not booted: call `boot()` if the command needs pages or routes. */
  kernel: HydeKernel
  args: string[]
  /** By the names that they have on the command line. */
  options: Readonly<Record<string, string | boolean | undefined>>
  /** Writes a line to standard output. */
  print(line: string): void
}

export interface Command {
  /** Such as `redirects:check`. */
  name: string
  description: string
  /** The arguments' names. One in square brackets is optional: `['TITLE', '[FOLDER]']`. */
  arguments?: readonly string[]
  /** By name, without the dashes. */
  options?: Readonly<Record<string, CommandOption>>
  /** A number that it returns is the exit code. */
  run(context: CommandContext): unknown
}

export class Commands {
  readonly #byName = new Map<string, Command>()

  add(command: Command): void {
    if (!/^[a-z][\w:-]*$/i.test(command.name ?? '')) {
      throw new HydeError('A command needs a name.', { value: command.name, hint: 'Use one like recipes:import.' })
    }
    if (this.#byName.has(command.name)) {
      const hint = "Start the name with your extension's own, like recipes:import."
      throw new HydeError(`The command "${command.name}" already exists.`, { hint })
    }
    this.#byName.set(command.name, command)
  }

  all(): Command[] {
    return [...this.#byName.values()]
  }
}
