import { HydeExtension } from '../../extensions/hyde-extension.ts'
import type { HydeKernel } from '../../kernel/kernel.ts'
import type { Command, StandaloneCommand } from '../commands.ts'
import { buildCommand } from './build.ts'
import { extensionListCommand, routeListCommand } from './lists.ts'
import { makePageCommand, makePostCommand } from './make.ts'
import { makeExtensionCommand } from './make-extension.ts'
import { publishConfigCommand, publishViewsCommand } from './publish.ts'
import { serveCommand } from './serve.ts'
import { validateCommand } from './validate.ts'

export const BUILT_IN_COMMANDS: readonly (Command | StandaloneCommand)[] = [
  buildCommand,
  serveCommand,
  validateCommand,
  makePostCommand,
  makePageCommand,
  makeExtensionCommand,
  publishViewsCommand,
  publishConfigCommand,
  routeListCommand,
  extensionListCommand,
]

export class CommandsExtension extends HydeExtension {
  override register(kernel: HydeKernel): void {
    for (const command of BUILT_IN_COMMANDS) kernel.addCommand(command)
  }
}
