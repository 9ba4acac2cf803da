import type { Token } from 'edge.js/types'
import { Parser } from 'htmlparser2'
import type { Warn } from '../../diagnostics/diagnostics.ts'
import { positionAt } from '../../sources/matter/locate.ts'
import { asJavaScript, edgeSpellingOf } from './blade-spellings.ts'

// A directive has brackets or a line to itself, which an address or a handle has not.
const DIRECTIVE = /(?<![\w@.-])@(\w+)(?= ?\()|(?<=^[ \t]*)@(\w+)[ \t]*$|(?<!\w)@(end\w+)/gm
const UNESCAPED_ECHO = /(?<!@)\{!!(.+?)!!\}/g
const VARIABLE = /(?<![\w$.])\$[a-z_]\w*/gi
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`/g
const PHP_OPERATOR = /[\w)\]]->\w|\w::[\w$]/
const EDGE_VARIABLE = /^\$(props|slots|caller|context|filename|lineNumber)$/
const SAMPLE_ELEMENT = /^(pre|code|samp|kbd|script|style|textarea)$/

type Range = { start: number; end: number; name: string }

/** Edge takes Blade for text, or for variables that are not set. This warns of it, with Edge's spelling. */
export function checkForBlade(tokens: Token[], source: string, file: string, warn: Warn): void {
  const all = flatten(tokens)
  let samples: Range[] | undefined
  const sampleAt = (offset: number): Range | undefined => {
    samples ??= findSamples(source)
    return samples.find(({ start, end }) => offset >= start && offset < end)
  }
  const report = (typed: string, line: number, hint: string): void =>
    warn(`${typed} is Blade, which Edge does not read.`, { file, line, hint })

  const inText = [
    ...[...source.matchAll(DIRECTIVE)].map((match) => ({
      match,
      hint: edgeSpellingOf(match[1] ?? match[2] ?? match[3] ?? ''),
    })),
    ...[...source.matchAll(UNESCAPED_ECHO)].map((match) => ({
      match,
      hint: `Write {{{ ${asJavaScript(match[1] ?? '')} }}}.`,
    })),
  ]
  for (const { match, hint } of inText) {
    if (hint === undefined || sampleAt(match.index)) continue
    const [typed, { line }] = [match[0].trim(), positionAt(source, match.index)]
    // A tag of Edge or of the site, and a comment, are no raw text.
    if (all.some((token) => token.type === 'raw' && token.line === line && token.value.includes(typed)))
      report(typed, line, hint)
  }

  for (const token of all) {
    if (token.type !== 'mustache' && token.type !== 's__mustache' && token.type !== 'tag') continue
    const { jsArg } = token.properties
    const code = jsArg.replace(STRING, "''")
    const unset = code.match(VARIABLE)?.find((name) => !EDGE_VARIABLE.test(name) && !isDeclared(name, source))
    const isPhp = PHP_OPERATOR.test(code)
    if (unset === undefined && !isPhp) continue
    const [open, close] =
      token.type === 'tag'
        ? [`@${token.properties.name}(`, ')']
        : token.type === 'mustache'
          ? ['{{', '}}']
          : ['{{{', '}}}']
    const typed = open + jsArg + close
    if (token.type !== 'tag' && /^(pre|code|samp|kbd)$/.test(sampleAt(offsetOf(token.loc.start, source))?.name ?? '')) {
      // In a code sample it is printed as typed, unless the view is really given such a variable.
      token.properties.jsArg = isPhp
        ? JSON.stringify(typed)
        : `${unset} === undefined ? ${JSON.stringify(typed)} : (${jsArg})`
    } else {
      const space = token.type === 'tag' ? '' : ' '
      report(
        typed.replace(/\s+/g, ' '),
        token.loc.start.line,
        `Write ${open}${space}${asJavaScript(jsArg)}${space}${close}.`,
      )
    }
  }
}

const flatten = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => (token.type === 'tag' ? [token, ...flatten(token.children)] : token))

/** JavaScript allows a `$` in a name, so a view may declare such a variable itself. */
function isDeclared(name: string, source: string): boolean {
  const word = `\\${name}\\b`
  const declaration = String.raw`@(let|assign)\([^=\n]*${word}|@each\([^\n]*${word}[^\n]* in |@slot\([^\n]*, *${word}|${word}[\w$, )]*=>`
  return new RegExp(declaration).test(source)
}

function offsetOf({ line, col }: { line: number; col: number }, source: string): number {
  return source.split('\n', line - 1).reduce((offset, { length }) => offset + length + 1, col)
}

/** The parts of a template in which `@` and `$` have other meanings: code samples, scripts, styles and comments. */
function findSamples(html: string): Range[] {
  const ranges: Range[] = []
  const open: Range[] = []
  const parser: Parser = new Parser({
    onopentag(name) {
      if (SAMPLE_ELEMENT.test(name)) open.push({ name, start: parser.endIndex, end: html.length })
    },
    onclosetag(name) {
      const range = SAMPLE_ELEMENT.test(name) && open.pop()
      if (range) ranges.push({ ...range, end: parser.endIndex })
    },
    oncomment: () => ranges.push({ name: 'comment', start: parser.startIndex, end: parser.endIndex }),
  })
  parser.end(html)
  return ranges
}
