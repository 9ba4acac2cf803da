import { parseArgs } from 'node:util'
import { type Command, type CommandContext, type CommandOption, HydeError, type KernelOptions } from '../api.ts'
import { didYouMean } from '../engine/diagnostics/nearest.ts'

export const GLOBAL_OPTIONS: Readonly<Record<string, CommandOption & { short?: string }>> = {
  root: { type: 'string', description: "The project's folder (default: the current one)" },
  verbose: { type: 'boolean', description: 'Show the stack and the cause of an error' },
  help: { type: 'boolean', short: 'h', description: 'Show this help' },
  version: { type: 'boolean', short: 'v', description: 'Show the version' },
}

export type Call = Pick<CommandContext, 'args' | 'options'>

/** A first reading, which refuses nothing: the commands are known only once the project is loaded. */
export function previewCall(argv: string[]): Call {
  const { values, positionals } = parseArgs({ args: argv, options: GLOBAL_OPTIONS, strict: false })
  return { args: positionals, options: values as Call['options'] }
}

/** Reads the call strictly. With no command, only the global options are known. */
export function parseCall(argv: string[], command?: Command): Call {
  const known = { ...command?.options, ...GLOBAL_OPTIONS }
  const { values, positionals, tokens } = parseArgs({ args: argv, options: known, strict: false, tokens: true })
  const help = `Run "hyde ${command ? `${command.name} ` : ''}--help".`
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const option = Object.hasOwn(known, token.name) ? known[token.name] : undefined
    if (!option) {
      const names = Object.keys(known).map((name) => `--${name}`)
      throw new UsageError(`Unknown option ${token.rawName}.`, { hint: didYouMean(token.rawName, names) ?? help })
    }
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('--'))
    if (hasValue !== (option.type === 'string')) {
      throw new UsageError(`${token.rawName} ${hasValue ? 'takes no' : 'needs a'} value.`, { hint: help })
    }
  }

  const args = positionals.slice(1)
  const names = command?.arguments ?? []
  const missing = names.filter((name) => !name.startsWith('['))[args.length]
  if (missing !== undefined) throw new UsageError(`${missing} is missing.`, { hint: help })
  if (args.length > names.length) {
    const hint = `Put quotes around text with spaces. ${help}`
    throw new UsageError(`Unexpected argument "${args[names.length]}".`, { hint })
  }
  return { args, options: values as Call['options'] }
}

/** A built-in command that needs no project, or loads the project itself. */
export interface StandaloneCommand extends Command {
  runAlone(context: Omit<CommandContext, 'kernel'> & { site: KernelOptions }): unknown
}

export function standalone(command: Omit<StandaloneCommand, 'run'>): StandaloneCommand {
  return { ...command, run: (context) => command.runAlone({ ...context, site: { root: context.kernel.root } }) }
}

/** A wrong call, which exits with 2. */
export class UsageError extends HydeError {}
