import { opensAdmonition } from './admonitions.ts'
import { opensApiDocs } from './api-docs.ts'
import { opensFence } from './code.ts'
import type { Scope } from './lines.ts'

/** The elements that Python-Markdown takes for blocks. */
export const BLOCK_ELEMENT =
  /^(address|article|aside|blockquote|body|canvas|center|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|html|iframe|legend|li|main|map|math|menu|nav|noscript|object|ol|option|output|p|pre|progress|script|section|style|summary|table|tbody|td|textarea|tfoot|th|thead|tr|ul|video)$/i

export const isRule = (text: string): boolean => /^\s*([-*_])(?:\s*\1){2,}\s*$/.test(text)

export const isHeading = (text: string): boolean => /^\s*#{1,6}(\s|$)|^#{1,6}[^#]/.test(text)

/** Whether a line ends the paragraph above it, without a blank line between them. */
export const startsBlock = (text: string, scope: Scope): boolean =>
  /^\s*(>|<!--|[-+*][ \t]|1[.)][ \t]|:[ \t]|\[\^[^\]]+\]:|\/{3,} *[\w-]+ *(\||$))/.test(text) ||
  isHeading(text) ||
  opensFence(text) ||
  opensAdmonition(text, scope) ||
  opensApiDocs(text, scope) ||
  BLOCK_ELEMENT.test(/^\s*<\/?(\w+)/.exec(text)?.[1] ?? '')
