import { HydeError } from '../../diagnostics/hyde-error.ts'
import { isMarkdownFile } from '../endings.ts'

export type MatterFormat = 'yaml' | 'toml' | 'json'

export interface MatterBlock {
  format: MatterFormat
  /** The front matter as typed, after as many line ends as keep its line numbers true. */
  text: string
  /** The line on which the block opens. */
  line: number
  /** The offset at which the body starts. */
  end: number
}

// vfile-matter takes only exact fences on the first line. People also type blank lines before and spaces after them.
const OPENING = /^(?:[ \t]*\n)*(?:(\+\+\+)|--- ?(ya?ml|toml|json|js|javascript|node)?)[^\S\n]*(?=\n)/i
const FIRST_KEY = {
  // A `#` line may be a comment or a heading, so only a key of a page counts after one.
  yaml: /^\s*(?:[\w.-]+|(?:#.*\n\s*)+(?:title|date|draft|published)):(\s|$)/,
  toml: /^[ \t]*(?:[\w."'-]+[ \t]*=|\[\[?[\w.-]+\]\]?[ \t]*$)/m,
  json: /^\s*\{/,
}

/** Finds the front matter at the start of a text, in any of the forms that other generators take. */
export function findMatterBlock(text: string, file: string | undefined): MatterBlock | undefined {
  const [opening, pluses, language = 'yaml'] = OPENING.exec(text) ?? []
  if (opening === undefined) return file === undefined || isMarkdownFile(file) ? findBareJson(text) : undefined
  const line = opening.split('\n').length
  const format = pluses ? 'toml' : language.toLowerCase().replace('yml', 'yaml')
  if (format !== 'yaml' && format !== 'toml' && format !== 'json') {
    throw new HydeError('Hyde does not run JavaScript in front matter.', { file, line, hint: 'Write it as YAML.' })
  }

  const rest = text.slice(opening.length)
  const closing = (pluses ? /\n\+\+\+[^\S\n]*(?:\n|$)/ : /\n---[^\S\n]*(?:\n|$)/).exec(rest)
  const inside = rest.slice(0, closing ? closing.index + 1 : undefined)
  if (!closing) {
    // With no key under it, the line is a horizontal rule or plain text.
    if (!FIRST_KEY[format].test(inside) && !FIRST_KEY.yaml.test(inside)) return undefined
    const hint = pluses ? 'End it with a line of three plus signs: +++' : 'End it with a line of three dashes: ---'
    throw new HydeError('The front matter is never closed.', { file, line, hint })
  }
  // People also set a notice between two lines of plus signs.
  if (pluses && /^[ \t]*[^\s#]/m.test(inside) && !FIRST_KEY.toml.test(inside) && !FIRST_KEY.yaml.test(inside)) {
    return undefined
  }
  return { format, line, text: '\n'.repeat(line - 1) + inside, end: opening.length + closing.index + closing[0].length }
}

/** Hugo's JSON front matter has no fences, so only a key of a page tells it from text that starts with a brace. */
function findBareJson(text: string): MatterBlock | undefined {
  if (!/^\s*\{\s*"/.test(text)) return undefined
  const [block] = /^\s*\{(?:[^\n]*|[\s\S]*?\n)\}[^\S\n]*(?:\n|$)/.exec(text) ?? []
  if (block === undefined || !/"(title|date|draft|published)"\s*:/i.test(block)) return undefined
  return { format: 'json', text: block.replace(/\n?$/, '\n'), line: 1, end: block.length }
}
