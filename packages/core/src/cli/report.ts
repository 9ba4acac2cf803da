import { inspect, styleText } from 'node:util'
import type { Diagnostic, HydeError } from '../api.ts'
import { formatDiagnostic } from '../engine/diagnostics/format.ts'

const COLORS = { error: 'red', warning: 'yellow', note: 'cyan' } as const

export function report(label: keyof typeof COLORS, diagnostic: Diagnostic): void {
  const hasColors = process.stderr.isTTY && process.stderr.hasColors()
  process.stderr.write(`${hasColors ? styleText(COLORS[label], label) : label}: ${formatDiagnostic(diagnostic)}\n`)
}

/** Diagnostics go to standard error, so that `--json` output stays whole. */
export function reportDiagnostics({ notices, warnings }: { notices: string[]; warnings: Diagnostic[] }): void {
  for (const message of notices) report('note', { message })
  for (const warning of warnings) report('warning', warning)
}

export function reportError(error: HydeError, verbose: boolean): void {
  for (const fault of error.errors) {
    report('error', fault)
    if (verbose) process.stderr.write(`${fault.cause === undefined ? fault.stack : inspect(fault.cause)}\n`)
  }
  if (error.errors.length > 1) process.stderr.write(`${error.errors.length} errors.\n`)
}

/** Rows as lines, with their columns lined up. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const widths: number[] = []
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length)
  }
  const line = (row: readonly string[]): string => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')
  return rows.map((row) => (indent + line(row)).trimEnd()).join('\n')
}
