import { relative } from 'node:path'

export const print = (line: string): void => void process.stdout.write(`${line}\n`)

export function printKept(kept: string[]): void {
  for (const path of kept) print(`Your ${path} was left as it is.`)
  if (kept.includes('.gitignore')) print('See that it lists node_modules, _site, .hyde and .env.')
}

export function printSteps(directory: string, commands: string[]): void {
  const cd = relative('.', directory) === '' ? [] : [`cd ${quoted(directory)}`]
  print(`\nNext:\n  ${[...cd, ...commands].join('\n  ')}`)
}

/** An argument as the user can paste it into their shell. */
export function quoted(argument: string): string {
  if (process.platform !== 'win32' && /["$`\\!]/.test(argument)) return `'${argument.replaceAll("'", "'\\''")}'`
  return /^[\w./\\:=-]+$/.test(argument) ? argument : `"${argument}"`
}
