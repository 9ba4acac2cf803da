import type { Blockquote, Code } from 'mdast'

const LABEL = /^(?:\/\/|#|\/\*|<!--) ?filepath(?:: *| +(?![=+(:<-]))(\S[^\n]*?)(?: *(?:\*\/|-->))? *(?:\n\n?|$)/i

/** A first line `// filepath: x` becomes the caption of a figure around the block. */
export function applyCodeLabel(code: Code): Code | Blockquote {
  const match = LABEL.exec(code.value)
  if (!match) return code
  code.value = code.value.slice(match[0].length)
  return {
    // Any container would do: `hName` decides the element.
    type: 'blockquote',
    data: { hName: 'figure', hProperties: { className: ['code-block'] } },
    children: [
      { type: 'paragraph', data: { hName: 'figcaption' }, children: [{ type: 'text', value: match[1] as string }] },
      code,
    ],
  }
}
