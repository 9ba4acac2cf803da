import { isPair, isScalar, parseDocument, type Scalar, visit } from 'yaml'
import { readDate } from '../../collection/read-date.ts'
import type { Warn } from '../../diagnostics/diagnostics.ts'
import { positionAt } from './locate.ts'

// A comment that is meant has a space after its sign, or is set off by several spaces.
const TIGHT_COMMENT = /\S #[^\s#].*/y
const MAY_HAVE_TIGHT_COMMENT = /\S #[^\s#]/

/** In YAML, `title: Issue #12` is `Issue`. This warns of each value that loses its end in that way. */
export function warnOfCutValues(text: string, file: string | undefined, warn: Warn): void {
  if (!MAY_HAVE_TIGHT_COMMENT.test(text)) return
  visit(parseDocument(text, { uniqueKeys: false, prettyErrors: false }), {
    Scalar(role, node, parents) {
      const parent = parents.at(-1)
      const key = isPair(parent) && isScalar(parent.key) ? String(parent.key.value) : ''
      if (role === 'key' || node.type !== 'PLAIN' || !node.range || isWhole(node, key)) return
      // An empty value has its place after the space.
      const end = node.source === '' && text[node.range[1] - 1] === ' ' ? node.range[1] - 1 : node.range[1]
      TIGHT_COMMENT.lastIndex = end - 1
      const lost = TIGHT_COMMENT.exec(text)?.[0].slice(2).trimEnd()
      if (lost === undefined) return
      const whole = JSON.stringify(`${node.source} ${lost}`.trim())
      warn(`YAML takes "${lost}" for a comment, so ${key ? `"${key}"` : 'the value'} loses it.`, {
        file,
        ...positionAt(text, end + 1),
        hint: `Put quotes around the value: ${whole}. If it is a comment, put a space after the #.`,
      })
    },
  })
}

/** Nothing can follow `true`, a number or a date, unless the key holds prose. */
function isWhole({ value, source = '' }: Scalar, key: string): boolean {
  if (source === '' || /^(title|name|description|excerpt)$/i.test(key)) return false
  return typeof value !== 'string' || typeof readDate(value) === 'object'
}
