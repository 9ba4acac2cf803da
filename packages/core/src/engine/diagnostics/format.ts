import { inspect } from 'node:util'
import { type Diagnostic, headline } from './hyde-error.ts'

/** A diagnostic as lines of plain text, without a stack. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { value, extension, hint } = diagnostic
  const lines = [headline(diagnostic)]
  const isInMessage = typeof value === 'string' && value !== '' && diagnostic.message.includes(value)
  if (value !== undefined && !isInMessage) lines.push(`  value: ${formatValue(value)}`)
  if (extension) lines.push(`  extension: ${extension}`)
  if (hint) lines.push(`  hint: ${hint}`)
  // File names and remote text must not be able to drive the terminal.
  return lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
}

export function formatValue(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY, maxArrayLength: 5, maxStringLength: 120 })
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
