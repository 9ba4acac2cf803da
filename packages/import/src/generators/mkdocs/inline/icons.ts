import { gemoji } from 'gemoji'
import type { Body, Edit } from '../../../text/body.ts'
import { emojiNamed, replaceEmoji } from '../../../text/emoji.ts'
import { escapeMarkdown } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'
import { proseOf } from './prose.ts'

const ICON =
  /:(?:material|octicons|simple|lucide|fontawesome-(?:brands|solid|regular))-([\w-]+):(\{:? *[.#\w][^{}\n]*\})?( ?)/g

/** Icons that say something, as in a table of features, and the characters that say the same. */
const CHARACTERS: [name: RegExp, character: string][] = [
  [/^(circle-|square-)?check(-(all|bold|circle|circle-fill|circle-outline))?$|^checkbox-marked/, '✓'],
  [/^(circle-|square-)?(close|x|xmark|times|cancel)(-(thick|circle|circle-fill|circle-outline))?$/, '✗'],
  [/^(arrow|chevron)-right(-(bold|thin|thick))?$/, '→'],
  [/^(arrow|chevron)-left(-(bold|thin|thick))?$/, '←'],
  [/^(arrow|chevron)-up(-(bold|thin|thick))?$/, '↑'],
  [/^(arrow|chevron)-down(-(bold|thin|thick))?$/, '↓'],
  [/^(open-in-new|link-external|external-link)$/, '↗'],
  [/^(alert|triangle-exclamation)(-(outline|circle|fill))?$/, '⚠'],
  [/^star(-fill)?$/, '★'],
  [/^heart(-fill)?$/, '♥'],
  [/^minus$/, '−'],
]

/** PyMdown Extensions has the names of JoyPixels. These differ from GitHub's. */
const EMOJI: Record<string, string> = {
  slight_smile: '🙂',
  slight_frown: '🙁',
  upside_down: '🙃',
  thinking_face: '🤔',
  nerd: '🤓',
  hugging: '🤗',
  rolling_eyes: '🙄',
  tools: '🛠️',
  map: '🗺️',
  desktop: '🖥️',
  frame_photo: '🖼️',
  cowboy: '🤠',
  party_popper: '🎉',
  first_place: '🥇',
  second_place: '🥈',
  third_place: '🥉',
}

/** Most other names are those of Unicode. */
const BY_DESCRIPTION = new Map(gemoji.map(({ description, emoji }) => [description.replace(/\W+/g, '_'), emoji]))

/** The regional indicator symbols, which spell a flag, are this far from the lower-case letters. */
const FLAG_OFFSET = 0x1f1e6 - 0x61

function joyPixelsEmoji(name: string): string | undefined {
  const country = /^flag_([a-z]{2})$/.exec(name)?.[1]
  const plain = name.replace(/_tone\d$/, '')
  if (country) return String.fromCodePoint(...[...country].map((letter) => letter.charCodeAt(0) + FLAG_OFFSET))
  return Object.hasOwn(EMOJI, name) ? EMOJI[name] : (emojiNamed(plain) ?? BY_DESCRIPTION.get(plain))
}

/** Material's icons belong to its theme. One that stands alone, as in a link or a cell, becomes its name. */
export function convertIcons(body: Body, { findings }: Site): void {
  const matches = body.text.search(ICON) === -1 ? [] : [...proseOf(body, false).matchAll(ICON)]
  let isReported = false
  body.edit(
    matches.map(({ 0: whole, 1: typed = '', 2: braces = '', 3: space = '', index: start }): Edit => {
      const end = start + whole.length
      const name = typed.replace(/-(12|16|24)$/, '')
      const character = CHARACTERS.find(([pattern]) => pattern.test(name))?.[1]
      if (character) return { start, end, text: character + space }
      if (!isReported)
        findings.add('note', "This page had icons of Material's theme. They are left out, or stand as their names.", {
          ...body.placeOf(start),
          value: whole.trim(),
          hint: 'Where one is missed, put an emoji or an image in its place.',
        })
      isReported = true
      const line = body.lineAround(start)
      const isAlone =
        /([[|]|^|::: tab) *$/.test(body.text.slice(line.start, start)) &&
        /^ *([\]|]|$)/.test(body.text.slice(end, line.end))
      const words = /title="([^"]*)"/.exec(braces)?.[1] ?? name.replaceAll('-', ' ')
      return { start, end, text: isAlone ? escapeMarkdown(words) + space : '' }
    }),
  )
  replaceEmoji(body, joyPixelsEmoji)
}
