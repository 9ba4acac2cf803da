import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '../../collection/dot-path.ts'
import { HydeError } from '../../diagnostics/hyde-error.ts'
import type { Cache } from '../../output/cache/cache.ts'
import { readSimpleYaml } from './simple-yaml.ts'
import { hintForHardSpace, type IsTextKey, readYaml } from './yaml.ts'

export interface SplitText {
  data: Record<string, unknown>
  /** The front matter as typed, after as many line ends as keep its line numbers true. */
  matterText: string
  body: string
  /** The line of the file on which the body starts. */
  bodyLine: number
}

const OPENING = /^(?:[ \t]*\n)*---[^\S\n]*(?=\n)/
const CLOSING = /\n---[^\S\n]*(?:\n|$)/

/** Splits a text into its front matter and the rest. */
export function splitFrontMatter(
  text: string,
  file: string | undefined,
  cache: Cache | undefined,
  isTextKey?: IsTextKey,
): SplitText {
  const opening = OPENING.exec(text)?.[0]
  if (opening === undefined) return { data: {}, matterText: '', body: text, bodyLine: 1 }

  const closing = CLOSING.exec(text.slice(opening.length))
  const line = countLines(opening)
  if (!closing) {
    // With no key under it, the line is a horizontal rule.
    if (!/^\s*[\w.-]+:(\s|$)/.test(text.slice(opening.length)))
      return { data: {}, matterText: '', body: text, bodyLine: 1 }
    throw new HydeError('The front matter is never closed.', {
      file,
      line,
      hint: 'End it with a line of three dashes: ---',
    })
  }

  const end = opening.length + closing.index
  const matterText = '\n'.repeat(line - 1) + text.slice(opening.length, end + 1)
  const data = readSimpleYaml(matterText) ?? readCached(matterText, file, cache, isTextKey) ?? {}
  if (!isRecord(data)) {
    throw new HydeError('The front matter is not a set of keys and values.', {
      file,
      line: line + 1,
      value: data,
      hint:
        hintForHardSpace(matterText) ??
        'Write each entry as "key: value", with a space after the colon. For a horizontal rule, use ***.',
    })
  }
  return { data, matterText, body: text.slice(end + closing[0].length), bodyLine: countLines(matterText) + 1 }
}

function readCached(text: string, file: string | undefined, cache: Cache | undefined, isTextKey?: IsTextKey): unknown {
  if (!cache?.isEnabled) return readYaml(text, file, isTextKey)
  const key = cache.keyOf(`front matter of ${isTextKey ? 'a page' : 'data'}\0${text}`)
  const stored = cache.read(key)
  if (stored !== undefined) return JSON.parse(stored)
  const data = readYaml(text, file, isTextKey)
  const json = JSON.stringify(data)
  // YAML has values that JSON would change, such as `.inf`.
  if (isDeepStrictEqual(JSON.parse(json), data)) cache.write(key, json)
  return data
}

function countLines(text: string): number {
  let lines = 1
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) lines++
  return lines
}
