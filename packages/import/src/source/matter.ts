import { isDeepStrictEqual } from 'node:util'
import { locateKey } from '@hyde/core'
import { stringify as stringifyToml } from 'smol-toml'
import { isMap, isScalar, stringify as stringifyYaml } from 'yaml'
import { type Data, isData, parseData, yamlDocument } from './data.ts'

export interface MatterBlock {
  format: 'yaml' | 'toml'
  /** What stands between the fences. */
  text: string
  /** The line of the file on which that starts. */
  line: number
}

const toYaml = (data: Data): string => (Object.keys(data).length > 0 ? stringifyYaml(data, { lineWidth: 0 }) : '')

/** A page's front matter. What is not changed is written again as it was typed, with its comments. */
export class Matter {
  readonly #original: Data
  readonly #data: Map<string, unknown>
  #block: MatterBlock | undefined
  /** Whether the file had front matter, even an empty one. */
  readonly isPresent: boolean

  constructor(data: Data = {}, block?: MatterBlock, isPresent: boolean = block !== undefined) {
    this.#original = data
    this.#data = new Map(Object.entries(structuredClone(data)))
    this.#block = block
    this.isPresent = isPresent
  }

  /** A copy of the top level. Dates are text, as typed. */
  get data(): Data {
    return Object.fromEntries(this.#data)
  }

  /** How the file spells a key, which may be in any letter case. */
  keyOf(key: string): string | undefined {
    if (this.#data.has(key)) return key
    return [...this.#data.keys()].find((typed) => typed.toLowerCase() === key.toLowerCase())
  }

  get(key: string): unknown {
    return this.#data.get(this.keyOf(key) ?? key)
  }

  /** `undefined` removes the key. */
  set(key: string, value: unknown): void {
    const typed = this.keyOf(key) ?? key
    if (value === undefined) this.#data.delete(typed)
    else this.#data.set(typed, value)
  }

  delete(...keys: string[]): void {
    for (const key of keys) this.set(key, undefined)
  }

  rename(key: string, to: string): void {
    const value = this.get(key)
    this.delete(key)
    if (value !== undefined) this.set(to, value)
  }

  /** The line of a key in the old file. */
  lineOf(key: string): number {
    const block = this.#block
    const line = block && locateKey(block.text, [this.keyOf(key) ?? key])?.line
    return block && line ? block.line + line - 1 : 1
  }

  /** Has it written as plain YAML, for when Hyde cannot read the way it was typed. */
  forgetSpelling(): void {
    this.#block = undefined
  }

  /** With its fences. It is empty if there is nothing to say. */
  toString(): string {
    const data = this.data
    const block = this.#block
    const edited = block && (isDeepStrictEqual(data, this.#original) ? block.text : this.#edit(block, data))
    if (block?.format === 'toml' && edited !== undefined) return `+++\n${edited}+++\n`
    const yaml = edited ?? toYaml(data)
    return yaml.trim() === '' ? '' : `---\n${yaml}---\n`
  }

  /** Changes only the lines of the keys that differ. It gives nothing unless the result reads as `data`. */
  #edit({ format, text }: MatterBlock, data: Data): string | undefined {
    const differs = (key: string): boolean => !isDeepStrictEqual(this.#original[key], data[key])
    try {
      const write = (key: string): string => {
        if (!this.#data.has(key)) return ''
        return format === 'yaml'
          ? toYaml({ [key]: data[key] })
          : stringifyToml({ [key]: data[key] }).replace(/\n*$/, '\n')
      }
      let edited = text
      for (const [key, start, end] of (format === 'yaml' ? yamlEntries(text) : tomlEntries(text)).reverse())
        if (differs(key)) edited = edited.slice(0, start) + write(key) + edited.slice(end)
      const added = Object.keys(data).filter((key) => !Object.hasOwn(this.#original, key))
      // In TOML, a key below a table would belong to it.
      const at = format === 'toml' ? edited.search(/^[ \t]*\[|$(?![\s\S])/m) : edited.length
      edited = edited.slice(0, at) + added.map(write).join('') + edited.slice(at)
      const result = parseData(edited, format, '') ?? {}
      return isData(result) && isDeepStrictEqual(result, data) ? edited : undefined
    } catch {
      return undefined
    }
  }
}

type EntryRange = [key: string, start: number, end: number]

function yamlEntries(text: string): EntryRange[] {
  const { contents } = yamlDocument(text)
  if (!isMap(contents)) return []
  return contents.items.flatMap(({ key, value }): EntryRange[] => {
    if (!isScalar(key)) return []
    const valueEnd = Math.max(value?.range[1] ?? 0, key.range[1])
    const lineEnd = text.indexOf('\n', valueEnd - 1)
    return [[String(key.value), key.range[0], lineEnd === -1 ? text.length : lineEnd + 1]]
  })
}

/** The parser gives no positions. A wrong guess does no harm, since the result is read again. */
function tomlEntries(text: string): EntryRange[] {
  const top = text.slice(0, text.search(/^[ \t]*\[|$(?![\s\S])/m))
  return [...top.matchAll(/^[ \t]*([\w-]+)[ \t]*=.*\n/gm)].map(({ 0: line, 1: key = '', index }) => [
    key,
    index,
    index + line.length,
  ])
}
