/** What the opening line of a code block says, as in `ts title="app.ts" {1,3-5} /word/`. */
export interface Fence {
  language: string
  title?: string
  /** The first and last line of each highlighted range, counted from 1. */
  ranges: [first: number, last: number][]
  words: string[]
}

const PART = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|(\S*))|\{([\d\s,-]+)\}|(?<!\S)\/((?:\\.|[^/\\])+)\/(?!\S)/g

export function readFence(info: string): Fence {
  // Other generators let options follow the language with no space: `js{2}`, `ts:line-numbers`, `rust,ignore`.
  const language = /^[^\s{:,]*/.exec(info)?.[0] ?? ''
  const fence: Fence = { language: language.toLowerCase(), ranges: [], words: [] }
  for (const [, key, double, single, bare, ranges, word] of info.slice(language.length).matchAll(PART)) {
    if (key === 'title') fence.title = double ?? single ?? bare
    if (word) fence.words.push(word.replace(/\\(.)/g, '$1'))
    for (const [, first, last = first] of ranges?.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g) ?? []) {
      fence.ranges.push([Number(first), Number(last)])
    }
  }
  return fence
}
