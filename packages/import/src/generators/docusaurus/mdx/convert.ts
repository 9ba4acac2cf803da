import type { Body, Edit } from '../../../text/body.ts'
import { replaceEmoji } from '../../../text/emoji.ts'
import { keptAsComment } from '../../../text/markdown.ts'
import { plainLink } from '../links.ts'
import { convertAdmonitions } from './admonitions.ts'
import { convertCodeBlocks, unwrapMdxBlocks } from './code-blocks.ts'
import { convertComponent } from './components.ts'
import type { Conversion, MdxFile } from './conversion.ts'
import { type Piece, piecesOf } from './elements.ts'
import { convertExpression } from './expressions.ts'
import { convertHtmlElement } from './html-elements.ts'
import { alignComponents, unindentBlocks } from './indentation.ts'
import { breakAfterComments, openMarkdownInHtml } from './markdown-in-html.ts'
import { PageScope } from './page-scope.ts'
import { head } from './theme-components.ts'
import { tokensOf } from './tokens.ts'

const HEADING_ID = /^(#{1,6} .*?)(?:\\\{#([^\s{}\\]+)\\?\}|<!--\s*#([^\s>]+)\s*-->)[ \t]*$/gm

/** Turns the body of an MDX file into Hyde's Markdown. */
export function convertMdx(file: MdxFile): void {
  const { body, dialect, site } = file
  const original = body.text
  unwrapMdxBlocks(body)
  convertJsx(file)
  if (dialect.syntax === 'mdx') {
    unindentBlocks(body)
    breakAfterComments(body)
    openMarkdownInHtml(body, dialect)
    unindentBlocks(body)
  }
  convertAdmonitions(body, original, site.findings)
  convertCodeBlocks(body, file.magicComments)
  if (/\\\{#|<!--\s*#/.test(body.text))
    body.edit(
      body.matchesOutsideCode(HEADING_ID).map(({ 0: typed, 1: heading, 2: escaped, 3: commented, index }) => {
        return { start: index, end: index + typed.length, text: `${heading}{#${escaped ?? commented}}` }
      }),
    )
  replaceEmoji(body)
  file.links.rewriteIn(body, file.entry)
}

function convertJsx(file: MdxFile): void {
  const { body, dialect, site } = file
  const read = (): Piece[] => piecesOf(tokensOf(body, dialect))
  const typed = body.text
  let pieces = read()
  alignComponents(body, pieces)
  if (body.text !== typed) pieces = read()

  const snippets = pieces.filter(({ kind }) => kind === 'script')
  const scope = new PageScope(file.scripts, body, snippets, file.variables)
  const conversion: Conversion = { ...file, scope, link: (link) => plainLink(site, body.file, link) }
  const edits: Edit[] = []
  // What lies in an element that is replaced as a whole needs no work, and no findings.
  let done = 0
  for (const piece of pieces) {
    if (piece.start < done) continue
    const own = editsFor(conversion, piece)
    done = Math.max(done, own[0]?.end ?? 0)
    edits.push(...own)
  }
  // Where two blocks shared a line, each has asked for a blank one.
  const ends = new Set(edits.filter(({ text }) => /\n\n *$/.test(text)).map(({ end }) => end))
  body.edit(edits.map((edit) => (ends.has(edit.start) ? { ...edit, text: edit.text.replace(/^\n\n */, '') } : edit)))
}

function editsFor(conversion: Conversion, piece: Piece): Edit[] {
  switch (piece.kind) {
    case 'comment':
      return []
    case 'expression':
      return convertExpression(conversion, piece)
    case 'script':
      return [scriptEdit(conversion, piece)]
    case 'element':
      if (piece.name === 'head') return head(conversion, piece)
      return /^[a-z][^.]*$/.test(piece.name)
        ? convertHtmlElement(conversion, piece)
        : convertComponent(conversion, piece)
  }
}

function scriptEdit({ body, scope, site }: Conversion, piece: Piece): Edit {
  if (!scope.declarations.has(piece)) return { start: piece.start, end: endOfBlankLines(body, piece.end), text: '' }
  const hint = 'Where the page showed one of its values, it now has that as text.'
  site.findings.add('note', 'This script of a page is kept as a comment.', { ...body.placeOf(piece.start), hint })
  return { ...piece, text: keptAsComment(body.slice(piece)) }
}

const endOfBlankLines = ({ text }: Body, offset: number): number =>
  offset + (/^([ \t]*\n)*/.exec(text.slice(offset, offset + 200))?.[0].length ?? 0)
