import { posix } from 'node:path'
import picomatch from 'picomatch'
import { asData, asText, type Data } from '../../../source/data.ts'
import { Body, rangeOf } from '../../../text/body.ts'
import { dedent } from '../../../text/markdown.ts'
import { isOn } from '../config.ts'
import type { Site } from '../site.ts'
import { byLines, endingOf, type Inclusion, type InclusionFinder } from './inclusion.ts'

const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`

export const asPattern = (text: string): string => text.replace(/[^\w\s]/g, '\\$&')

const unquoted = (text: string): string =>
  /^["']/.test(text)
    ? text.slice(1, -1).replace(/\\(.)/g, (_, letter) => (letter === 'n' ? '\n' : letter === 't' ? '\t' : letter))
    : text

function filesAt(pattern: string, { source }: Site): string[] {
  const path = source.normalize(pattern)
  if (source.isFile(path)) return [path]
  const { base, isGlob } = picomatch.scan(path)
  const matches = picomatch(path)
  return isGlob ? source.list(base).filter((file) => matches(file)) : []
}

/** `{% include-markdown "file" start="…" %}` and `{% include "file" %}` of the plugin include-markdown. */
export const findDirectives: InclusionFinder = (body, site) => {
  const defaults = site.config.plugin('include-markdown')
  if (!defaults) return []
  const [opening, closing] = [asText(defaults.opening_tag) ?? '{%', asText(defaults.closing_tag) ?? '%}']
  const names = { include: 'include', 'include-markdown': 'include-markdown', ...asData(defaults.directives) }
  const argument = `([\\w-]+)=(${QUOTED}|[\\w-]*)`
  const directive = `${asPattern(opening)}\\s*([\\w-]+)\\s+(${QUOTED})((?:\\s+${argument})*)\\s*${asPattern(closing)}`
  const resolve = (path: string): string[] =>
    filesAt(`${/^\.\.?\//.test(path) ? posix.dirname(body.file) : site.config.docs}/${path}`, site)

  return [...body.text.matchAll(new RegExp(directive, 'g'))].flatMap((match): Inclusion[] => {
    const [whole, name = '', path = '', rest = ''] = match
    if (!Object.values(names).includes(name)) return []
    const given = [...rest.matchAll(new RegExp(argument, 'g'))].map(([, key = '', value = '']) => [
      key.replaceAll('-', '_'),
      unquoted(value),
    ])
    const options: Data = { ...defaults, exclude: undefined, ...Object.fromEntries(given) }
    const excluded = typeof options.exclude === 'string' ? resolve(options.exclude) : []
    const isWhole = !options.start && !options.end && !Number(options.heading_offset) && !isOn(options.dedent)
    return [
      {
        start: match.index,
        end: match.index + whole.length,
        typed: unquoted(path),
        files: resolve(unquoted(path)).filter((file) => !excluded.includes(file)),
        select: isWhole ? undefined : (text) => select(text, options),
        keepsLinks: name === names['include-markdown'] && isOn(options.rewrite_relative_urls, true),
      },
    ]
  })
}

function select(text: string, options: Data): string {
  const [start, end] = [options.start, options.end].map((mark) => (typeof mark === 'string' ? mark : ''))
  const pieces = start ? text.split(start).slice(1) : [text]
  const taken = pieces.map((piece) => (end ? piece.split(end)[0] : piece)).join('')
  const body = new Body('', isOn(options.dedent) ? dedent(taken) : taken)
  const offset = Number(options.heading_offset) || 0
  const headings = offset === 0 ? [] : body.nodes('heading').filter((node) => body.text[rangeOf(node).start] === '#')
  body.edit(
    headings.map((heading) => {
      const from = rangeOf(heading).start
      return {
        start: from,
        end: from + heading.depth,
        text: '#'.repeat(Math.min(Math.max(heading.depth + offset, 1), 6)),
      }
    }),
  )
  return body.text
}

/** `{!file!}` of markdown-include and mdx_include, and `{* file hl[1] *}` of markdown-include-variants. */
export const findBraced: InclusionFinder = (body, site) => {
  const { extensions } = site.config
  const options = extensions.get('mdx_include') ?? extensions.get('markdown_include.include')
  if (!options) return []
  const named = ({ 0: whole, 1: typed = '', index }: RegExpExecArray): Inclusion => {
    const file = site.source.firstFile([`${asText(options.base_path) ?? '.'}/${typed}`])
    return { start: index, end: index + whole.length, typed, files: file ? [site.source.normalize(file)] : [] }
  }
  const rangesIn = (text = ''): [number, number][] =>
    [...text.matchAll(/(\d+)(?:[-:](\d+))?/g)].map(([, first, last = first]) => [Number(first), Number(last)])

  const plain = body.text.matchAll(/(?<!\\)\{![>+-]* *([^\s!{}[\]|]+) *(?:\[ln:([^\]]*)\] *|!lines=([\d -]+))?!?\}/g)
  const variants = extensions.has('markdown_include_variants') ? body.text.matchAll(/\{\* +(\S+)(.*?)\*\}/g) : []
  return [
    ...[...plain].map((match) => ({ ...named(match), ...byLines(rangesIn(match[2] ?? match[3])) })),
    ...[...variants].map((match) => {
      const [marked, shown] = [/hl\[(.*?)\]/, /ln\[(.*?)\]/].map((key) => rangesIn(key.exec(match[2] ?? '')?.[1]))
      const kept = (shown ?? []).flatMap(([first, last]) => numbersFrom(first, last))
      const numbers = (marked ?? []).flatMap(([first, last]) => numbersFrom(first, last))
      const lines = kept.length > 0 ? numbers.map((number) => kept.indexOf(number) + 1).filter(Boolean) : numbers
      const codeInfo = `${endingOf(match[1] ?? '')}${lines.length > 0 ? ` hl_lines="${lines.join(' ')}"` : ''}`
      return { ...named(match), ...byLines(shown ?? []), codeInfo }
    }),
  ]
}

const MAX_LINES = 10_000

const numbersFrom = (first: number, last: number): number[] =>
  Array.from({ length: Math.min(last - first + 1, MAX_LINES) }, (_, step) => first + step)

/** Jinja's own `{% include "file" %}`, with the plugin macros. */
export const findJinjaIncludes: InclusionFinder = (body, { config, source }) => {
  const options = config.plugin('macros')
  if (!options || config.plugin('include-markdown')) return []
  const matches = body.text.matchAll(
    /\{%-?\s*raw\s*-?%\}[\s\S]*?endraw|\{%-?\s*include\s+["']([^"'\n]+)["'][\w\s]*-?%\}/g,
  )
  return [...matches].flatMap(({ 0: whole, 1: typed, index }) => {
    if (typed === undefined) return []
    const file = source.firstFile([`${asText(options.include_dir) ?? config.docs}/${typed}`])
    return [{ start: index, end: index + whole.length, typed, files: file ? [source.normalize(file)] : [] }]
  })
}
