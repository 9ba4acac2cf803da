import { HydeExtension } from '../../extensions/hyde-extension.ts'
import type { HydeKernel } from '../../kernel/kernel.ts'
import type { Command } from '../commands.ts'
import { buildCommand } from './build.ts'
import { extensionListCommand, routeListCommand } from './lists.ts'

export const BUILT_IN_COMMANDS: readonly Command[] = [buildCommand, routeListCommand, extensionListCommand]

export class CommandsExtension extends HydeExtension {
  override register(kernel: HydeKernel): void {
    for (const command of BUILT_IN_COMMANDS) kernel.addCommand(command)
  }
}
