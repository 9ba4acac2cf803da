import { isDeepStrictEqual } from 'node:util'
import { VFile } from 'vfile'
import { matter, type YamlOptions } from 'vfile-matter'
import { isRecord } from '../../collection/dot-path.ts'
import { HydeError } from '../../diagnostics/hyde-error.ts'
import type { Cache } from '../../output/cache/cache.ts'
import { hintForNoBreakSpace, type IsTextKey, readYaml } from './yaml.ts'

export interface SplitText {
  data: Record<string, unknown>
  /** The front matter as typed, after as many line ends as keep its line numbers true. */
  matterText: string
  body: string
  /** The line of the file on which the body starts. */
  bodyLine: number
}

// vfile-matter takes only exact fences on the first line. People also type blank lines before and spaces after them.
const OPENING = /^(?:[ \t]*\n)*---[^\S\n]*(?=\n)/
const CLOSING = /\n---[^\S\n]*(?:\n|$)/

/** Splits a text into its front matter and the rest. */
export function splitFrontMatter(text: string, file?: string, cache?: Cache, isTextKey?: IsTextKey): SplitText {
  const opening = OPENING.exec(text)?.[0]
  const withoutMatter = { data: {}, matterText: '', body: text, bodyLine: 1 }
  if (opening === undefined) return withoutMatter

  const closing = CLOSING.exec(text.slice(opening.length))
  const line = opening.split('\n').length
  if (!closing) {
    // With no key under it, the line is a horizontal rule.
    if (!/^\s*[\w.-]+:(\s|$)/.test(text.slice(opening.length))) return withoutMatter
    const hint = 'End it with a line of three dashes: ---'
    throw new HydeError('The front matter is never closed.', { file, line, hint })
  }

  const end = opening.length + closing.index
  const matterText = '\n'.repeat(line - 1) + text.slice(opening.length, end + 1)
  const data = readCached(matterText, file, cache, isTextKey)
  if (!isRecord(data)) {
    const otherwise = 'Write each entry as "key: value", with a space after the colon. For a horizontal rule, use ***.'
    const details = { file, line: line + 1, value: data, hint: hintForNoBreakSpace(matterText) ?? otherwise }
    throw new HydeError('The front matter is not a set of keys and values.', details)
  }
  return { data, matterText, body: text.slice(end + closing[0].length), bodyLine: matterText.split('\n').length + 1 }
}

function parseMatter(yaml: string, options: YamlOptions): unknown {
  const file = new VFile(`---\n${yaml}\n---\n`)
  matter(file, { yaml: options })
  return file.data.matter
}

function readCached(text: string, file: string | undefined, cache: Cache | undefined, isTextKey?: IsTextKey): unknown {
  if (!cache?.isEnabled) return readYaml(text, file, isTextKey, parseMatter)
  const key = cache.keyOf(`front matter of ${isTextKey ? 'a page' : 'data'}\0${text}`)
  const stored = cache.read(key)
  if (stored !== undefined) return JSON.parse(stored)
  const data = readYaml(text, file, isTextKey, parseMatter)
  const json = JSON.stringify(data)
  // YAML has values that JSON would change, such as `.inf`.
  if (isDeepStrictEqual(JSON.parse(json), data)) cache.write(key, json)
  return data
}
