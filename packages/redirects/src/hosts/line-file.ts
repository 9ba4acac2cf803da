import { percentDecode } from '../percent-encoding.ts'
import type { Host, Rule } from './host.ts'

const HEADER = '# Written by @hyde/redirects.'

interface LineFormat extends Omit<Host, 'write' | 'isGenerated'> {
  /** Finds the old paths in the user's own rules, as its first group. */
  ownPath: RegExp
  linesFor(rule: Rule): string[]
  /** In bytes. */
  longestLine?: number
  /** The user's own count too. */
  mostLines?: number
  wrap?(lines: string[]): string[]
}

/**
 * A host whose file has a rule to a line. The user's own lines come last: the first match wins, and a catch-all of
 * theirs would hide every redirect, whereas these match one URL each.
 */
export function lineFileHost(format: LineFormat): Host {
  const { name, file, limits, longestLine = Infinity, mostLines = Infinity, wrap = (lines) => lines } = format
  return {
    name,
    file,
    limits,
    isGenerated: (text) => text.startsWith(HEADER),
    write(rules, own) {
      const ownPaths = [...(own?.text.matchAll(format.ownPath) ?? [])].map(([, path = '']) => percentDecode(path))
      const taken = new Set(ownPaths)
      const lines: string[] = []
      const overLimit: Rule[] = []
      for (const rule of rules) {
        if (rule.paths.some((path) => taken.has(path))) continue
        const added = format.linesFor(rule)
        const isTooLong = added.some((line) => Buffer.byteLength(line) > longestLine)
        if (isTooLong || ownPaths.length + lines.length + added.length > mostLines) overLimit.push(rule)
        else lines.push(...added)
      }
      const header = `${HEADER} Rules of your own belong in _static/${file}.`
      const ownLines = own ? ['', `# From ${own.file}:`, own.text.trimEnd()] : []
      return { text: `${[header, ...wrap(lines), ...ownLines].join('\n')}\n`, overLimit }
    },
  }
}
