import { isMap, isNode, isScalar, isSeq, LineCounter, type Pair, parseDocument, type YAMLMap } from 'yaml'

// The first line that is no comment or fence sets a key with `=`, or opens a table.
const STARTS_AS_TOML = /^\s*(?:(?:#|\+\+\+|--- ?toml).*\n\s*)*(?:[\w."'-]+[ \t]*=|\[\[?[\w.-]+\])/

export type Position = { line: number; column: number }

export function positionAt(text: string, offset: number): Position {
  const before = text.slice(0, offset)
  return { line: before.split('\n').length, column: before.length - before.lastIndexOf('\n') }
}

/**
 * Where a key stands in YAML, TOML or JSON text, for an error message. A key that is missing gives the place of the nearest
 * one above it. In other text, such as a TypeScript config, the keys are searched for one after the other.
 */
export function locateKey(text: string, path: readonly PropertyKey[]): Position | undefined {
  return new KeyLocator(text).locate(path)
}

/** The offset of a key in TOML, or of the nearest one above it. The parser keeps no positions. */
export function findTomlKey(text: string, path: readonly string[]): number | undefined {
  return searchKeys(text, path, (key) => String.raw`(?<=(?:^|[[{,.])[ \t]*)["']?${key}["']?[ \t]*[=.\]]`)
}

function searchKeys(text: string, keys: readonly string[], patternOf: (key: string) => string): number | undefined {
  let offset: number | undefined
  for (const key of keys) {
    const pattern = new RegExp(patternOf(key.replace(/[^\w]/g, '\\$&')), 'gim')
    pattern.lastIndex = offset ?? 0
    offset = pattern.exec(text)?.index ?? offset
  }
  return offset
}

/** Parses a text once, to locate many keys in it. */
export class KeyLocator {
  readonly #tree: unknown
  readonly #lines = new LineCounter()
  readonly #pairs = new Map<YAMLMap, Map<string, Pair>>()

  constructor(private readonly text: string) {
    const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false })
    this.#tree = document.errors.length === 0 ? document.contents : undefined
    for (const { index } of text.matchAll(/(?<=^|\n)/g)) this.#lines.addNewLine(index)
  }

  locate(path: readonly PropertyKey[]): Position | undefined {
    const keys = path.map(String)
    const offset = this.#findInTree(this.#tree, keys) ?? this.#search(keys)
    if (offset === undefined) return undefined
    const { line, col } = this.#lines.linePos(offset)
    return { line, column: col }
  }

  #findInTree(node: unknown, keys: string[]): number | undefined {
    if (keys.length === 0) return undefined
    if (isSeq(node)) {
      const item = node.items[Number(keys[0])]
      return isNode(item) ? (this.#findInTree(item, keys.slice(1)) ?? item.range?.[0]) : undefined
    }
    if (!isMap(node)) return undefined
    const pairs = this.#pairs.get(node) ?? new Map(node.items.map((pair) => [String(pair.key), pair]))
    this.#pairs.set(node, pairs)
    // The longest first, because `navigation.priority` may be written as one key.
    for (let length = keys.length; length > 0; length--) {
      const pair = pairs.get(keys.slice(0, length).join('.'))
      if (pair && isScalar(pair.key)) return this.#findInTree(pair.value, keys.slice(length)) ?? pair.key.range?.[0]
    }
    return undefined
  }

  #search(keys: string[]): number | undefined {
    const colons = searchKeys(this.text, keys, (key) => String.raw`(?<![\w$/-])${key}["']?\s*:`)
    return (STARTS_AS_TOML.test(this.text) ? findTomlKey(this.text, keys) : undefined) ?? colons
  }
}
