import type { Command } from '../api.ts'
import { GLOBAL_OPTIONS } from './arguments.ts'
import { table } from './report.ts'

const signature = (command: Command): string => [command.name, ...(command.arguments ?? [])].join(' ')

function optionTable(options: Command['options']): string {
  const rows = Object.entries({ ...options, ...GLOBAL_OPTIONS }).map(([name, { type, description }]) => [
    type === 'string' ? `--${name} ${name === 'root' ? 'DIR' : name.toUpperCase()}` : `--${name}`,
    description,
  ])
  return `Options:\n${table(rows, '  ')}`
}

export function generalHelp(commands: readonly Command[]): string {
  const rows = commands.map((command) => [signature(command), command.description])
  return ['Usage: hyde COMMAND [options]', `Commands:\n${table(rows, '  ')}`, optionTable({})].join('\n\n')
}

export function commandHelp(command: Command): string {
  return [`Usage: hyde ${signature(command)} [options]`, command.description, optionTable(command.options)].join('\n\n')
}
