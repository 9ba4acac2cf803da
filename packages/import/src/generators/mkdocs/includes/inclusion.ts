import type { Body, Range } from '../../../text/body.ts'
import type { Site } from '../site.ts'

/** One place where a page takes in the text of another file, in the syntax of any extension or plugin. */
export interface Inclusion extends Range {
  /** The path as it was typed. */
  typed: string
  /** The sources that it names. None means that they cannot be had. */
  files: string[]
  /** Takes a part of a file's text, or changes it. */
  select?(text: string): string
  /** Set if `select` does nothing but take these lines. */
  lines?: [first: number, last: number | undefined]
  /** Set if the file's relative links start at the file, and not at the page. */
  keepsLinks?: boolean
  /** Set if it is a code block by itself. These are the words after the fence. */
  codeInfo?: string
}

export type InclusionFinder = (body: Body, site: Site) => Inclusion[]

export const endingOf = (file: string): string => /\.(\w+)$/.exec(file)?.[1] ?? 'text'

/** Selects ranges of lines that count from 1. A negative number counts from the end. */
export function byLines(ranges: [number, number | undefined][]): Pick<Inclusion, 'select' | 'lines'> {
  const [only, more] = ranges
  if (!only) return {}
  const select = (text: string): string => {
    const lines = text.replace(/\n$/, '').split('\n')
    const taken = ranges.flatMap(([first, last]) =>
      lines.slice(first > 0 ? first - 1 : first, last !== undefined && last < 0 ? lines.length + 1 + last : last),
    )
    return taken.join('\n')
  }
  return { select, lines: !more && only[0] > 0 && (only[1] ?? Infinity) >= only[0] ? only : undefined }
}
