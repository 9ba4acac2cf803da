import { posix } from 'node:path'
import { isPrivate } from '../../../source/source-folder.ts'
import { Body, type Edit, type Range } from '../../../text/body.ts'
import { codeBlock, indentAt, keptAsComment, standsAlone } from '../../../text/markdown.ts'
import { fenceInfo } from '../blocks/code.ts'
import { changeLinks, fencesIn, isRelative } from '../places.ts'
import type { Site } from '../site.ts'
import { convertSyntax } from '../syntax.ts'
import { findBraced, findDirectives, findJinjaIncludes } from './directives.ts'
import { endingOf, type Inclusion } from './inclusion.ts'
import { findSnippets, removeSnippetMarks } from './snippets.ts'

const MAX_DEPTH = 8
const MAX_LENGTH = 2_000_000
/** What would work otherwise in a file that Hyde includes: titles, references, templates and further includes. */
const NEEDS_THE_PAGE = /^# |^===|^---\n|^ *\*?\[[^\]\n]+\]:|\]\[|\[\^|\{[{%!*]|8<-/m
const RELATIVE_LINK = /(\]\(|(src|href)=["'])(?![a-z]+:|\/)/

/**
 * MkDocs' includes paste text before anything is parsed. Where Hyde's includes give the same, they take their place.
 * Otherwise the text is copied into the page.
 */
export function convertIncludes(body: Body, site: Site, trail: string[] = []): void {
  const finders = [findDirectives, findJinjaIncludes, findBraced, findSnippets]
  const inclusions = finders.flatMap((find) => find(body, site))
  const fences = inclusions.length > 0 ? fencesIn(body.text) : []
  let room = MAX_LENGTH >> trail.length
  body.edit(
    inclusions.map((inclusion): Edit => {
      const fence = fences.find(({ start, end }) => start < inclusion.start && inclusion.end < end)
      const texts = room > 0 && trail.length < MAX_DEPTH ? textsOf(inclusion, site, trail) : undefined
      if (!texts) return missing(body, inclusion, fence !== undefined, site)
      const edit =
        (trail.length === 0 && asInclude(body, inclusion, texts[0] ?? '', fence, site)) ||
        copied(body, inclusion, texts, site, trail)
      room -= edit.text.length
      return edit
    }),
  )
  if (trail.length === 0) removeSnippetMarks(body, site)
}

function textsOf({ files, typed }: Inclusion, { source }: Site, trail: string[]): string[] | undefined {
  if (files.length === 0 || files.some(isPrivate) || trail.includes(typed)) return undefined
  try {
    return files.map((file) => source.text(file))
  } catch {
    return undefined
  }
}

function missing(body: Body, inclusion: Inclusion, isInCode: boolean, { findings }: Site): Edit {
  const typed = body.slice(inclusion)
  findings.add('content', 'What this includes is missing, private, on the web, or outside the imported folder.', {
    ...body.placeOf(inclusion.start),
    value: inclusion.typed,
    hint: 'Put its text in the page.',
  })
  return { start: inclusion.start, end: inclusion.end, text: isInCode ? typed : keptAsComment(typed) }
}

function asInclude(body: Body, inclusion: Inclusion, text: string, fence: Range | undefined, site: Site): Edit | false {
  const { start, end, files, select, lines, codeInfo, keepsLinks } = inclusion
  const [file = ''] = files
  const isPlainPath = files.length === 1 && !/(^|\/)\.|[\s#{}[\]]/.test(file) && !site.source.isOutside(file)
  const [first = 1, last = ''] = lines ?? []
  const hasLines = Math.max(first, Number(last)) <= text.replace(/\n$/, '').split('\n').length
  if (!isPlainPath || (select && !lines) || !hasLines || text.includes('8<-')) return false

  if (fence || codeInfo !== undefined) {
    const before = fence ? /^(?:`{3,}|~{3,})(.*)\n\s*$/.exec(body.text.slice(fence.start, start)) : undefined
    if (fence && !(before && /^\s*[`~]+$/.test(body.text.slice(end, fence.end)))) return false
    const { language, options } = fenceInfo(before?.[1] ?? codeInfo ?? '', site)
    // Hyde shows an included file as code, even if it holds a diagram.
    if (/^(mermaid|math)$/.test(language)) return false
    const braces = language === endingOf(file) || language === '' ? '' : `{${language}}`
    const line = [`<<< /${file}${lines ? `#L${first}-${last && `L${last}`}` : ''}${braces}`, ...options].join(' ')
    return { ...(fence ?? { start, end }), text: line }
  }

  const isApart = /(^|\n\s*\n)[ \t]*$/.test(body.text.slice(Math.max(start - 80, 0), start))
  const isOwn = /\.md$/i.test(file) && !NEEDS_THE_PAGE.test(text) && (keepsLinks || !RELATIVE_LINK.test(text))
  const isPage = file.startsWith(`${site.config.docs}/`)
  if (!isOwn || isPage || lines || !isApart || !standsAlone(body, inclusion)) return false
  if (!site.parts.has(file)) {
    const part = new Body(file, text)
    convertSyntax(part, site)
    site.parts.set(file, { source: file, body: part })
  }
  return { start, end, text: `<!-- @include: /${file} -->` }
}

function copied(body: Body, inclusion: Inclusion, texts: string[], site: Site, trail: string[]): Edit {
  const { start, end, typed, files, select, codeInfo, keepsLinks } = inclusion
  const pieces = files.map((file, at) => {
    const text = texts[at] ?? ''
    const piece = new Body(file, select ? select(text) : text)
    convertIncludes(piece, site, [...trail, typed])
    const way = posix.relative(`/${posix.dirname(body.file)}`, `/${posix.dirname(file)}`)
    if (keepsLinks) changeLinks(piece, (link) => (isRelative(link) ? posix.join(way, link) : undefined))
    site.accountedFor.add(file)
    return piece.text.replace(/\n$/, '')
  })
  if (trail.length === 0 && pieces.some(Boolean))
    site.findings.add('note', "Hyde's includes would not give the same here, so the text is copied into the page.", {
      ...body.placeOf(start),
      value: typed,
    })
  const text = codeInfo === undefined ? pieces.join('\n') : codeBlock(pieces.join('\n'), codeInfo)
  return { start, end, text: text.replace(/\n(?=.)/g, `\n${indentAt(body, start)}`) }
}
