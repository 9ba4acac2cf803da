import { type Command, HydeError, type HydeKernel, type KernelOptions } from '../api.ts'
import { createKernel, startKernel } from '../create-kernel.ts'
import { codeOf } from '../engine/diagnostics/hyde-error.ts'
import { didYouMean } from '../engine/diagnostics/nearest.ts'
import { VERSION } from '../engine/version.ts'
import { type Call, parseCall, previewCall, UsageError } from './arguments.ts'
import { BUILT_IN_COMMANDS } from './commands/index.ts'
import { commandHelp, generalHelp } from './help.ts'
import { report, reportDiagnostics, reportError } from './report.ts'

const print = (line: string): void => void process.stdout.write(`${line}\n`)

/** Runs the command line, and returns the exit code: 1 for a fault in the project, 2 for a wrong call. */
export async function main(argv: string[]): Promise<number> {
  // The reader of a pipe, such as `head`, may leave early.
  process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1))
  const { args, options } = previewCall(argv)
  const [name] = args
  let kernel: HydeKernel | undefined
  process.once('beforeExit', reportUnfinished)
  try {
    if (options.version) {
      print(VERSION)
      return 0
    }
    const builtIn = BUILT_IN_COMMANDS.find((command) => command.name === name)
    if (options.help || name === undefined) {
      if (!options.help) parseCall(argv)
      // Help must work in a broken project too.
      const loaded = builtIn ? undefined : await createKernel(kernelOptions(options)).catch(() => undefined)
      const commands = loaded?.parts.commands.all() ?? BUILT_IN_COMMANDS
      print(name === undefined ? generalHelp(commands) : commandHelp(findCommand(commands, name)))
      return 0
    }

    // A wrong call to a built-in command is reported before any of the project's code runs.
    const call = builtIn && parseCall(argv, builtIn)
    const site = kernelOptions(options)
    if (call && 'runAlone' in builtIn) return exitCode(await builtIn.runAlone({ ...call, site, print }))
    const started = startKernel(site)
    kernel = started.kernel
    await started.loaded
    const command = findCommand(kernel.parts.commands.all(), name)
    const code = await command.run({ ...parseCall(argv, command), kernel, print })
    reportDiagnostics(kernel)
    return exitCode(code)
  } catch (error) {
    if (kernel) reportDiagnostics(kernel)
    reportError(HydeError.from(error), options.verbose === true)
    return error instanceof UsageError ? 2 : 1
  } finally {
    process.off('beforeExit', reportUnfinished)
    kernel?.cache.close()
  }
}

/** Node would otherwise exit without a message. */
function reportUnfinished(): void {
  const hint = 'Look for a promise in the config, a hook or a view that is never resolved.'
  report('error', { message: 'The command cannot finish: it waits for something that will never happen.', hint })
  process.exit(1)
}

const exitCode = (result: unknown): number => (typeof result === 'number' ? result : 0)

/** These flags must hold before the first extension registers. */
function kernelOptions(options: Call['options']): KernelOptions {
  return {
    root: typeof options.root === 'string' ? options.root : undefined,
    config: options['pretty-urls'] ? { prettyUrls: true } : {},
    drafts: options.drafts === true,
    cache: options['no-cache'] !== true,
  }
}

function findCommand(commands: readonly Command[], name: string): Command {
  const command = commands.find((candidate) => candidate.name === name)
  if (command) return command
  const names = commands.map((known) => known.name)
  throw new UsageError(`Unknown command "${name}".`, { hint: didYouMean(name, names) ?? 'Run "hyde --help".' })
}
