import { type Body, type Edit, rangeOf } from '../../../text/body.ts'

const SEPARATOR = /^[ \t|+:=-]*[-=][ \t|+:=-]*$/
const CODE_OR_MATH = /(`+).+?\1|\$[^$\s](?:[^$]*[^$\s])?\$(?!\d)/g

const isSeparator = (line: string): boolean => SEPARATOR.test(line) && /[|+]/.test(line)
const withEscapedBars = (line: string): string =>
  line.replace(CODE_OR_MATH, (span) =>
    span.startsWith('$') && !span.includes('\\') && / \| /.test(span) ? span : span.replace(/(?<!\\)\|/g, '\\|'),
  )
const cellsOf = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)

/** kramdown's tables need no head, may have several separators, and have as many columns as their longest row. */
export function mendTables(body: Body): void {
  if (!/^[ \t]*\||-[ :]*\||\|[ :]*-/m.test(body.text)) return
  const edits = body.nodes('paragraph', 'table').flatMap((node): Edit[] => {
    const range = { ...rangeOf(node), start: body.lineAround(rangeOf(node).start).start }
    const indent = body.text.slice(range.start, rangeOf(node).start)
    const all = body.slice(range).split('\n')
    const lines = all.filter((line) => !/^\s*\{:.*\}\s*$/.test(line)).map(withEscapedBars)
    const rows = lines.filter((line) => !isSeparator(line))
    const isTable =
      node.type === 'table' ||
      (rows.every((row) => cellsOf(row).length > 1 || /^\s*\|/.test(row)) &&
        (lines.some(isSeparator) || rows.every((row) => /^\s*\|.*\|/.test(row))))
    if (!isTable || rows.length === 0 || indent.trim() !== '') return []

    const columns = Math.max(...rows.map((row) => cellsOf(row).length))
    const at = lines.findIndex(
      (line, index) => isSeparator(line) && index > 0 && !isSeparator(lines[index - 1] as string),
    )
    const hasHead =
      at !== -1 && lines.indexOf(rows[0] as string) === at - 1 && (at < lines.length - 1 || node.type === 'table')
    const typed = hasHead ? (lines[at] as string) : ''
    const rules = cellsOf(typed.replaceAll('+', '|')).map((cell) => cell.trim().replace(/[-= ]+/, '---'))
    const row = (cells: string[], filler: string): string =>
      `${indent}| ${Array.from({ length: columns }, (_, index) => cells[index]?.trim() || filler).join(' | ')} |`
    const head = hasHead ? (rows.shift() as string) : ''
    const fits = node.type === 'table' && cellsOf(head).length === columns && rules.length === columns
    const top = fits
      ? [head, typed]
      : [
          row(cellsOf(head), ''),
          row(
            rules.map((rule) => (rule.includes('-') ? rule : '')),
            '---',
          ),
        ]
    const attributes = all.filter((line) => /^\s*\{:.*\}\s*$/.test(line))
    return [{ ...range, text: [...top, ...rows, ...attributes].join('\n') }]
  })
  body.edit(edits)
}
