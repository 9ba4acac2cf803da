import type { Delete, Link, Nodes, Root } from 'mdast'
import type { Hint } from './hints.ts'

// Arabic is the first script in Unicode that any of these rules is about.
const OTHER_SCRIPT = /[\u0600-\uFFFF]/
const CJK =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\u3001-\u303F\u30A0\u30FB\u30FC\uFE10-\uFE1F\uFE30-\uFE6F\uFF01-\uFFEE]/u
const PUNCTUATION = /[\p{P}\p{S}]/u
const OPENING_BRACKET = /[\p{Ps}\p{Pi}]/u
const CLOSING_BRACKET = /[\p{Pe}\p{Pf}]/u
// The signs come first, which makes the search quick. A variation selector belongs to the character before it.
const BETWEEN_CHARACTERS = /(\*{1,9}|~~)(?<=([^\s*~\p{VS}])\p{VS}?\1)(?=([^\s*~]))/gu

const MAY_HOLD_RANGE = /\d~|~\d/

/** The hints that mend a tree: for emphasis that failed, ranges that were struck through, and links that ran on. */
export function findMisreadSyntax(tree: Root, text: string): Hint[] {
  if (!OTHER_SCRIPT.test(text) && !(text.includes('~') && MAY_HOLD_RANGE.test(text))) return []
  const hints: Hint[][] = []
  const walk = (node: Nodes): void => {
    if (node.type === 'delete') hints.push(tildesOfRange(node, text))
    if (node.type === 'link') hints.push(endsOfBareLink(node, text))
    const isBlock = node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell'
    if (isBlock && hasFailedEmphasis(node)) hints.push(signsBesidePunctuation(node, text))
    if ('children' in node) node.children.forEach(walk)
  }
  walk(tree)
  return hints.flat()
}

/** Signs that found no partner stay in the text, and those that found the wrong one put bold within bold. */
function hasFailedEmphasis(node: Nodes, isInEmphasis = false): boolean {
  if (node.type === 'text') return node.value.includes('*') || node.value.includes('~~')
  const isEmphasis = node.type === 'strong' || node.type === 'emphasis' || node.type === 'delete'
  if (isEmphasis && isInEmphasis) return true
  return 'children' in node && node.children.some((child) => hasFailedEmphasis(child, isInEmphasis || isEmphasis))
}

/** CommonMark lets `**` touch punctuation on one side only if a space or more punctuation is on the other. */
function signsBesidePunctuation({ position }: Nodes, source: string): Hint[] {
  const start = position?.start.offset ?? 0
  const text = source.slice(start, position?.end.offset ?? 0)
  return [...text.matchAll(BETWEEN_CHARACTERS)].flatMap(({ 1: signs = '', 2: before = '', 3: after = '', index }) => {
    const followsPunctuation = PUNCTUATION.test(before)
    if (followsPunctuation === PUNCTUATION.test(after) || !CJK.test(before + after)) return []
    // Nothing closes in `（*税込`, and nothing opens in `注*）` or in `画像*.png`.
    const isPlain = followsPunctuation
      ? OPENING_BRACKET.test(before)
      : CLOSING_BRACKET.test(after) || /^\*[./]$/.test(signs + after)
    return isPlain ? [] : { kind: 'punctuation', offset: start + index + (followsPunctuation ? signs.length : 0) }
  })
}

/** A single tilde in `1~2` or `月~金` means "to". */
function tildesOfRange({ position }: Delete, text: string): Hint[] {
  const [start, end] = [position?.start.offset, position?.end.offset]
  if (start === undefined || end === undefined || text[start + 1] === '~') return []
  const before = [...text.slice(Math.max(0, start - 2), start)].at(-1) ?? ''
  const opensInRange = /\p{Nd}/u.test(before) || (CJK.test(before) && !PUNCTUATION.test(before))
  const offsets = [opensInRange ? start : [], /\p{Nd}/u.test(text[end] ?? '') ? end - 1 : []].flat()
  return offsets.map((offset) => ({ kind: 'escape', offset }))
}

const SENTENCE_MARK = /[、。，．！？：；（）［］｛｝｜「」『』【】〔〕〈〉《》｡｢｣､…“”‘،؛؟۔।॥]/gu
const HOST = String.raw`^(?:https?://)?(?:[\w.-]+\.[a-z]{2,}(?::\d+)?|[\w.-]+:\d+)`
// A path may hold words, so a word ends a link only where it cannot be part of the address.
const BEFORE_WORD = new RegExp(
  [
    String.raw`${HOST}(?=${CJK.source})(?![^/]*?\.[a-z]{2,}(?:/|$))`,
    String.raw`(?<!/)[*~)\]"](?=${CJK.source})`,
    // These are Japanese particles, as in `example.org/から` and `/docsを`.
    String.raw`${HOST}/(?=\p{sc=Hiragana})`,
    String.raw`[\w/](?=を)`,
  ].join('|'),
  'iu',
)

/** Every mark gets a hint, because the text that a link swallowed may hold further links. */
function endsOfBareLink({ position }: Link, text: string): Hint[] {
  const start = position?.start.offset
  const typed = text.slice(start, position?.end.offset)
  if (start === undefined || !/^(https?:|www\.)/i.test(typed) || !OTHER_SCRIPT.test(typed)) return []
  const offsets = [...typed.matchAll(SENTENCE_MARK)].map(({ index }) => index)
  const word = BEFORE_WORD.exec(typed.slice(0, offsets[0]))
  if (word) offsets.push(word.index + word[0].length)
  return offsets.map((offset) => ({ kind: 'linkEnd', offset: start + offset }))
}
