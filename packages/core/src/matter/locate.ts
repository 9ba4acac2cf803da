import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml'

export interface Position {
  line: number
  column: number
}

export function positionAt(text: string, offset: number): Position {
  const before = text.slice(0, offset)
  return { line: before.split('\n').length, column: before.length - before.lastIndexOf('\n') }
}

/**
 * Where a key stands in YAML or JSON text, for an error message. A key that is missing gives the place of the nearest
 * one above it. In other text, such as a TypeScript config, the keys are searched for one after the other.
 */
export function locateKey(text: string, path: readonly PropertyKey[]): Position | undefined {
  const keys = path.map(String)
  const document = parseDocument(text, { uniqueKeys: false })
  const offset = (document.errors.length === 0 ? findInTree(document.contents, keys) : undefined) ?? search(text, keys)
  return offset === undefined ? undefined : positionAt(text, offset)
}

function findInTree(node: unknown, keys: string[]): number | undefined {
  if (keys.length === 0) return undefined
  if (isSeq(node)) {
    const item = node.items[Number(keys[0])]
    return isNode(item) ? (findInTree(item, keys.slice(1)) ?? item.range?.[0]) : undefined
  }
  if (!isMap(node)) return undefined
  // The longest first, because `navigation.priority` may be written as one key.
  for (let length = keys.length; length > 0; length--) {
    const name = keys.slice(0, length).join('.')
    const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === name)
    if (pair && isScalar(pair.key)) return findInTree(pair.value, keys.slice(length)) ?? pair.key.range?.[0]
  }
  return undefined
}

function search(text: string, keys: string[]): number | undefined {
  let offset: number | undefined
  for (const key of keys) {
    const pattern = new RegExp(`(?<![\\w$/-])${key.replace(/[^\w]/g, '\\$&')}["']?\\s*:`, 'gi')
    pattern.lastIndex = offset ?? 0
    offset = pattern.exec(text)?.index ?? offset
  }
  return offset
}
