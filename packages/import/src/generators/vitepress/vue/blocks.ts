import type { Place } from '../../../findings.ts'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { keptAsComment } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'

export interface PageScript {
  code: string
  place: Place
}

const BLOCK = /^[ \t]*<(script|style)\b([^>]*)>([\s\S]*?)<\/\1>/
const IMPORT = /\bimport\s[^'"]*['"][^'"]*['"];?|\/\/.*/g
/** Signs of a style that needs a compiler, or the markup of the old theme. */
const NOT_PLAIN_CSS = /\.vp-|\.VP|--vp-|:deep|:global|v-bind\(|@import|@apply/

/** Takes a page's `<script>` out, and those of its styles that a browser cannot use as they are. */
export function takeBlocks({ findings }: Site, body: Body): PageScript | undefined {
  if (!/<(script|style)/.test(body.text)) return undefined
  const scripts: PageScript[] = []
  const edits = body.tree.children.flatMap((node): Edit[] => {
    const [whole, kind, attributes = '', code = ''] =
      (node.type === 'html' && BLOCK.exec(body.slice(rangeOf(node)))) || []
    if (whole === undefined) return []
    const { start } = rangeOf(node)
    const [range, place] = [{ start, end: start + whole.length }, body.placeOf(start)]
    if (kind === 'style') {
      if (!/\b(module|lang|src)\b/.test(attributes) && !NOT_PLAIN_CSS.test(code))
        return [{ ...range, text: whole.replace(/^(\s*<style)\s+scoped/, '$1') }]
      findings.add('note', 'This style was written for Vue or for the old theme, so it is kept as a comment.', {
        ...place,
        hint: 'Move what you still need to _media/app.css.',
      })
      return [{ ...range, text: keptAsComment(whole) }]
    }
    if (/\b(src|type)=/.test(attributes)) return []
    scripts.push({ code, place })
    // What imports brought in is written out or reported where the page uses it.
    if (code.replace(IMPORT, '').trim() === '') {
      const gap = /^[ \t]*\n*/.exec(body.text.slice(range.end, range.end + 20))?.[0] ?? ''
      return [{ start, end: range.end + gap.length, text: '' }]
    }
    findings.add('content', 'This Vue script does not run, so it is kept as a comment.', {
      ...place,
      hint: 'The values that it gave the page are written out where they could be worked out. Rewrite what it did in the browser.',
    })
    return [{ ...range, text: keptAsComment(whole) }]
  })
  body.edit(edits)
  return scripts[0] && { code: scripts.map(({ code }) => code).join('\n'), place: scripts[0].place }
}
