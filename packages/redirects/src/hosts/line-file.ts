import { percentDecode } from '../percent-encoding.ts'
import { type Host, type Omission, PAGES_STILL_WORK, type Rule } from './host.ts'

const HEADER = '# Written by @hyde/redirects.'

interface LineFormat extends Omit<Host, 'write' | 'isGenerated'> {
  /** Finds the old paths in the user's own rules, as its first group. */
  ownPath: RegExp
  linesFor(rule: Rule): string[]
  /** Why the host would reject a rule of any length, if it would. */
  faultOf?(rule: Rule): string | undefined
  /** What the host can take, for the warning when a rule is past it. */
  limits: string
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
    isGenerated: (text) => text.startsWith(HEADER),
    write(rules, own) {
      const ownPaths = [...(own?.text.matchAll(format.ownPath) ?? [])].map(([, path = '']) => percentDecode(path))
      const taken = new Set(ownPaths)
      const lines: string[] = []
      const omissions: Omission[] = []
      for (const rule of rules) {
        if (rule.paths.some((path) => taken.has(path))) continue
        const added = format.linesFor(rule)
        const isTooLong = added.some((line) => Buffer.byteLength(line) > longestLine)
        const isOverLimit = isTooLong || ownPaths.length + lines.length + added.length > mostLines
        const fault = format.faultOf?.(rule) ?? (isOverLimit && `${name} takes ${limits}.`)
        if (fault) omissions.push({ rule, reason: `${fault} ${PAGES_STILL_WORK}` })
        else lines.push(...added)
      }
      const header = `${HEADER} Rules of your own belong in _static/${file}.`
      const ownLines = own ? ['', `# From ${own.file}:`, own.text.trimEnd()] : []
      return { text: `${[header, ...wrap(lines), ...ownLines].join('\n')}\n`, omissions }
    },
  }
}
