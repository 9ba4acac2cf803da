import { posix } from 'node:path'
import { Findings } from '../../../findings.ts'
import { splitPage } from '../../../source/page-file.ts'
import { isPrivate } from '../../../source/source-folder.ts'
import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { indentAt, keptAsComment, standsAlone } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'
import { regionOf, sectionOf } from './excerpts.ts'

const INCLUDE = /<!--\s*@include:\s*([^\n]*?)\s*-->/g
const SNIPPET = /(?<=^[ \t>]*)<<<[ \t]*(?=[^\s<])([^\n{[#]*[^\s{[#])(?:#([\w.-]+))?([^\n]*)/gm
const MAX_DEPTH = 8
const MAX_COPIED = 2_000_000

interface Request {
  /** As typed. */
  path: string
  /** Set if it can be read. */
  file: string | undefined
  region: string | undefined
  /** The first and the last line, either of which may be empty. */
  range: string[] | undefined
}

function locate({ source, config }: Site, path: string, from: string): string | undefined {
  const whole = path.startsWith('@') ? `${config.srcDir}/${path.slice(1)}` : `${posix.dirname(from)}/${path}`
  const file = source.normalize(whole)
  return source.isFile(file) && !isPrivate(file) ? file : undefined
}

function requestOf(site: Site, typed: string, from: string): Request {
  const [, path = '', region, first, last = ''] = /^(.*?)(?:#([^\s{#]+))?(?:\{(\d*),(\d*)\})?$/.exec(typed) ?? []
  return { path, file: locate(site, path, from), region, range: first === undefined ? undefined : [first, last] }
}

/** Hyde needs the slash after the `@`. */
const spelled = (path: string): string => path.replace(/^@(?!\/)/, '@/')

/**
 * VitePress includes any text anywhere. What Hyde can include stays an include, and the rest is copied in. It gives the
 * Markdown files that are still included, and the files that were copied.
 */
export function convertIncludes(site: Site, body: Body): { included: string[]; copied: string[] } {
  const [included, copied]: [string[], string[]] = [[], []]
  const room = { left: MAX_COPIED }
  const edits = [...body.text.matchAll(INCLUDE)].flatMap(({ 0: whole, 1: typed = '', index }): Edit[] => {
    const range = { start: index, end: index + whole.length }
    const request = requestOf(site, typed, body.file)
    const { file } = request
    // One that finds nothing is an example if it stands in code, and is otherwise reported with all missing includes.
    if (file === undefined) return []
    const snippet = asSnippet(body, range, request)
    if (snippet) return [snippet]
    if (canStay(site, body, range, request, file)) {
      included.push(file)
      return [{ ...range, text: whole.replace(request.path, spelled) }]
    }
    const text = textOf(site, request, [body.file], room)
    const details = { ...body.placeOf(index), value: typed }
    if (text === undefined) {
      site.findings.add('content', 'The part that this include names was not found.', {
        ...details,
        hint: 'Correct it.',
      })
      return body.isCode(index) ? [] : [{ ...range, text: keptAsComment(`include ${typed}`) }]
    }
    copied.push(file)
    site.findings.add('note', 'Hyde has no include of this kind, so the text is copied in.', details)
    return [{ ...range, text: text.replace(/\n$/, '').replaceAll('\n', `\n${indentAt(body, index)}`) }]
  })
  body.edit(edits)
  if (body.text.includes('<<<')) convertSnippets(site, body)
  return { included, copied }
}

/** A code block that holds nothing but an include shows that file. */
function asSnippet(body: Body, range: Range, { path, region, range: lines }: Request): Edit | undefined {
  const block = body.isCode(range.start) && body.nodes('code').find((node) => rangeOf(node).end > range.start)
  if (!block || rangeOf(block).start >= range.start || block.value.trim() !== body.slice(range)) return undefined
  if (path.endsWith('.md') || (region && lines) || !/^\w*$/.test(block.lang ?? '') || block.meta?.includes('{'))
    return undefined
  const part = region ? `#${region}` : lines ? `#L${lines[0] || 1}-${lines[1] && `L${lines[1]}`}` : ''
  const language = path.endsWith(`.${block.lang}`) ? '' : `{${block.lang ?? 'text'}}`
  return { ...rangeOf(block), text: `<<< ${spelled(path)}${part}${language} ${block.meta ?? ''}`.trimEnd() }
}

function canStay(site: Site, body: Body, range: Range, request: Request, file: string): boolean {
  const isOwnNode = body
    .nodes('html')
    .some(
      (node) =>
        body.slice(rangeOf(node)).trim() === body.slice(range) &&
        rangeOf(node).start <= range.start &&
        range.end <= rangeOf(node).end,
    )
  if (!file.endsWith('.md') || !isOwnNode) return false
  const whole = site.source.text(file)
  // What Vue made of it depends on the page, and line numbers do not survive conversion.
  if (/\{\{\s*\$|^<script/m.test(whole) || (request.range && /^---|:::|<[A-Za-z]|\[\[toc/im.test(whole))) return false
  if (request.region && !whole.includes(`#region ${request.region}`)) return false
  const text = textOf(site, request, [body.file], { left: MAX_COPIED })?.trim()
  return text !== undefined && (standsAlone(body, range) || /^[^#>|*+-][^\n]*$/.test(text))
}

function textOf(
  site: Site,
  { file, region, range }: Request,
  trail: string[],
  room: { left: number },
): string | undefined {
  if (file === undefined || trail.includes(file) || trail.length > MAX_DEPTH || room.left < 0) return undefined
  const whole = site.source.text(file)
  room.left -= whole.length + 100
  // Line numbers count the front matter.
  const dropsMatter = file.endsWith('.md') && (region !== undefined || !range)
  let lines = (dropsMatter ? splitPage(whole, file, new Findings()).body.text : whole).split('\n')
  if (region !== undefined) {
    const found = regionOf(lines, region) ?? sectionOf(lines, region)
    if (!found) return undefined
    lines = lines.slice(...found)
  }
  if (range) lines = lines.slice(Number(range[0] || 1) - 1, Number(range[1] || lines.length))
  return lines
    .join('\n')
    .replace(
      INCLUDE,
      (mark, typed: string) => textOf(site, requestOf(site, typed, file), [...trail, file], room) ?? mark,
    )
}

function convertSnippets(site: Site, body: Body): void {
  const groups = body.matchesOutsideCode(/:::+[ \t]*(code-group)?/g)
  const edits = body
    .matchesOutsideCode(SNIPPET)
    .flatMap(({ 0: whole, 1: path = '', 2: region, 3: rest = '', index }) => {
      const file = locate(site, path, body.file)
      if (file === undefined) return []
      const text = region === undefined ? '' : site.source.text(file)
      const lines = region && !text.includes(`#region ${region}`) ? regionOf(text.split('\n'), region) : undefined
      const part = lines ? `#L${lines[0] + 1}-L${lines[1]}` : region ? `#${region}` : ''
      // The tab of a file has the file's name.
      const isTab = groups.findLast((fence) => fence.index < index)?.[1] !== undefined
      const label = isTab && !rest.includes('[') ? ` [${posix.basename(path)}]` : ''
      return [{ start: index, end: index + whole.length, text: `<<< ${spelled(path)}${part}${rest.trimEnd()}${label}` }]
    })
  body.edit(edits)
}
