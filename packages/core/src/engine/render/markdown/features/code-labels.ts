import type { Blockquote, Code } from 'mdast'

const LABEL = /^(?:\/\/|#|\/\*|<!--) ?filepath(?:(:) *| +(?![=+(:<-]))(\S[^\n]*?)(?: *(?:\*\/|-->))? *(?:\n\n?|$)/i

const FILE_ENDING = /\.[\p{L}\d]{1,12}$/u
const looksLikePath = (word: string): boolean => /[/\\]/.test(word) || FILE_ENDING.test(word)

/** A comment can also speak of a variable, as in `# filepath is checked below`. */
function isPath(text: string, hasColon: boolean): boolean {
  const [first = '', ...others] = text.split(/\s+/)
  if (others.length > 0) return looksLikePath(first) || (hasColon && FILE_ENDING.test(text))
  // Without a colon, a plain word is more likely prose than a file such as `Dockerfile` or `LICENSE`.
  return hasColon || !/^\p{L}\p{Ll}+(?<!file)[.,;?!]*$/u.test(first)
}

/** A first line `// filepath: x` becomes the caption of a figure around the block. */
export function applyCodeLabel(code: Code): Code | Blockquote {
  const [line, colon, label = ''] = LABEL.exec(code.value) ?? []
  if (line === undefined || !isPath(label, colon !== undefined)) return code
  code.value = code.value.slice(line.length)
  return {
    // Any container would do: `hName` decides the element.
    type: 'blockquote',
    data: { hName: 'figure', hProperties: { className: ['code-block'] } },
    children: [{ type: 'paragraph', data: { hName: 'figcaption' }, children: [{ type: 'text', value: label }] }, code],
  }
}
