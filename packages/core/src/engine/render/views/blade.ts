import { Script } from 'node:vm'
import type { Token } from 'edge.js/types'
import { Parser } from 'htmlparser2'
import type { Warn } from '../../diagnostics/diagnostics.ts'
import { positionAt } from '../../sources/matter/locate.ts'
import { asJavaScript, edgeSpellingOf } from './blade-spellings.ts'

// A directive has brackets or a line to itself, which an address or a handle has not.
const DIRECTIVE = /(?<![\w@.-])@(\w+)(?= ?\()|(?<=^[ \t]*)@(\w+)[ \t]*$|(?<!\w)@(end\w+)/gm
const TAKES_PHP_VARIABLE = /^@\w+ ?\(\s*!?\$/
const UNESCAPED_ECHO = /(?<!@)\{!!(.+?)!!\}/g
const VARIABLE = /(?<![\w$.])\$[a-z_]\w*/gi
const STRING_OR_KEY = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`|(?<=[{,]\s*)\$\w+(?=\s*:)/g
const EDGE_VARIABLE = /^\$(props|slots|caller|context|filename|lineNumber)$/
const SAMPLE_ELEMENT = /^(pre|code|samp|kbd|script|style|textarea)$/
const BRACES = { mustache: ['{{', '}}'], s__mustache: ['{{{', '}}}'] } as const

type Range = { start: number; end: number; name: string }
type Finding = { typed: string; line: number; hint: string }
/** Gives the name of the code sample, script, style or comment at an offset. */
type SampleAt = (offset: number) => string | undefined

/** Edge takes Blade for text, or for variables that are not set. This warns of it, with Edge's spelling. */
export function checkForBlade(tokens: Token[], source: string, file: string, warn: Warn): void {
  const all = flatten(tokens)
  let samples: Range[] | undefined
  const sampleAt: SampleAt = (offset) => {
    samples ??= findSamples(source)
    return samples.find(({ start, end }) => offset >= start && offset < end)?.name
  }
  const findings = [...findInText(all, source, sampleAt), ...findInExpressions(all, source, sampleAt)]
  for (const { typed, line, hint } of findings.sort((a, b) => a.line - b.line)) {
    warn(`${typed} is Blade, which Edge does not read.`, { file, line, hint })
  }
}

function* findInText(tokens: Token[], source: string, sampleAt: SampleAt): Generator<Finding> {
  for (const match of [...source.matchAll(DIRECTIVE), ...source.matchAll(UNESCAPED_ECHO)]) {
    const typed = match[0].trim()
    const inside = match[1] ?? match[2] ?? match[3] ?? ''
    const takesVariable = TAKES_PHP_VARIABLE.test(source.slice(match.index, match.index + 100))
    const hint = typed.startsWith('@')
      ? edgeSpellingOf(inside, takesVariable)
      : `Write {{{ ${asJavaScript(inside)} }}}.`
    if (hint === undefined) continue
    const sample = sampleAt(match.index)
    if (sample && !(sample === 'script' && takesVariable)) continue
    const { line } = positionAt(source, match.index)
    // A tag of Edge or of the site, and a comment, are no raw text.
    const isText = tokens.some((token) => token.type === 'raw' && token.line === line && token.value.includes(typed))
    if (isText) yield { typed, line, hint }
  }
}

/** An expression in a code sample is no finding. It is changed to print as typed. */
function* findInExpressions(tokens: Token[], source: string, sampleAt: SampleAt): Generator<Finding> {
  for (const token of tokens) {
    if (token.type !== 'mustache' && token.type !== 's__mustache' && token.type !== 'tag') continue
    const { jsArg } = token.properties
    const code = jsArg.replace(STRING_OR_KEY, "''")
    const unset = code.match(VARIABLE)?.find((name) => !EDGE_VARIABLE.test(name) && !isDeclared(name, source))
    const isPhp = /->|::/.test(code) && !isJavaScript(jsArg)
    if (unset === undefined && !isPhp) continue

    const [open, close] =
      token.type === 'tag' ? [`@${token.properties.name}(`, ')'] : BRACES[token.type as keyof typeof BRACES]
    const typed = open + jsArg + close
    if (token.type !== 'tag' && /^(pre|code|samp|kbd)$/.test(sampleAt(offsetOf(token.loc.start, source)) ?? '')) {
      // The view may really be given such a variable.
      const text = JSON.stringify(typed)
      token.properties.jsArg = isPhp ? text : `${unset} === undefined ? ${text} : (${jsArg})`
      continue
    }
    const hint = `Write ${[open, asJavaScript(jsArg), close].join(token.type === 'tag' ? '' : ' ')}.`
    yield { typed: typed.replace(/\s+/g, ' '), line: token.loc.start.line, hint }
  }
}

/** The expression is only compiled, and never run. */
function isJavaScript(expression: string): boolean {
  try {
    return Boolean(new Script(`async () => (${expression}\n)`))
  } catch {
    return false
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
