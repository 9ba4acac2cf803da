import { escapeHtml } from '@hyde/core'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'

const replacing = (match: RegExpExecArray, text: string): Edit => ({
  start: match.index,
  end: match.index + match[0].length,
  text,
})

/** `{::comment}`, `{::nomarkdown}`, `{::options}`, and the `^` that ends a block. */
export function convertExtensions(body: Body): void {
  const blocks = body.matchesOutsideCode(/\{::(comment|nomarkdown)[^}\n/]*\}([\s\S]*?)\{:\/\1?\}/g)
  body.edit([
    ...blocks.map((match) => {
      const [, name, text = ''] = match
      return replacing(
        match,
        name === 'comment' ? `<!--${text.replace(/--(?=!?>)/g, '- -')}-->` : text.trim().replace(/\n\s*\n/g, '\n'),
      )
    }),
    ...body.matchesOutsideCode(/\{::\w+[^}\n]*\/\}/g).map((match) => replacing(match, '')),
    ...body.matchesOutsideCode(/^\^[ \t]*$/gm).map((match) => replacing(match, '<!-- -->')),
  ])
}

const CONTENTS_LIST = /^[ \t]*(?:[-+*]|\d+\.)[ \t]+.*\n[ \t]*\{:[^}\n]*(?<=[: ])toc\b[^}\n]*\}[ \t]*(?:\n|$)/gm
const CONTENTS_HEADING = /(?:^|\n)(#+ +(?:table of )?contents?:? *\n(?:\{:[^}\n]*\} *\n)?\s*)$/i
const FOLDED = /<details[^<>]*>\s*<summary>[^<>]*<\/summary>\s*(?:\{:[^}\n]*\}\s*)?$/

/** Removes `{:toc}` with its list, and a heading or a box that held nothing else.  */
export function contentsListEdits(body: Body): Edit[] {
  return body.matchesOutsideCode(CONTENTS_LIST).map((match) => {
    const { start, end } = replacing(match, '')
    const before = body.text.slice(Math.max(start - 300, 0), start)
    const closing = /^\s*<\/details>\n*/.exec(body.text.slice(end, end + 50))?.[0]
    const box = closing && FOLDED.exec(before)?.[0]
    if (box) return { start: start - box.length, end: end + closing.length, text: '' }
    const heading = CONTENTS_HEADING.exec(before)?.[1] ?? ''
    return {
      start: start - heading.length,
      end: end + Number(body.text[end] === '\n' && /(^|\n)\n$/.test(heading || before)),
      text: '',
    }
  })
}

/** `*[HTML]: Its meaning` explains that word wherever it stands in the text. */
export function convertAbbreviations(body: Body): void {
  const definitions = body.matchesOutsideCode(/^ {0,3}\*\[([^\]\n]+)\]:[ \t]*(.*)\n?/gm)
  if (definitions.length === 0) return
  const meanings = new Map(definitions.map(([, word = '', meaning = '']) => [word, meaning.trim()]))
  body.edit(definitions.map((match) => replacing(match, '')))
  const words = [...meanings.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
  const anyWord = new RegExp(`(?<![\\p{L}\\d_/.=#"-])(?:${words.join('|')})(?![\\p{L}\\d_])`, 'gu')
  const edits = body
    .nodes('text')
    .map(rangeOf)
    .flatMap((range) =>
      [...body.slice(range).matchAll(anyWord)].map(({ 0: word, index }) => {
        const start = range.start + index
        return {
          start,
          end: start + word.length,
          text: `<abbr title="${escapeHtml(meanings.get(word) ?? '')}">${word}</abbr>`,
        }
      }),
    )
  body.edit(edits)
}

/** Authors escape only the closing bracket in `(https://a.example/b_(c\))`, which leaves CommonMark one short. */
export function balanceDestinations(body: Body): void {
  const links = body.matchesOutsideCode(/(\]\([^\s()\\]*\([^\s()\\]*)\\(?=\)[^\s()]*\))/g)
  body.edit(links.map((match) => replacing(match, match[1] as string)))
}
