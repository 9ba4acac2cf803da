const ENTRY = /^([a-z][\w-]*): +(\S.*)(?<!\s)$/i
// Text that starts with a letter or a date, and holds nothing that YAML gives a meaning to.
const PLAIN = /^(?:\p{L}|\d{4}-\d\d-\d\d)(?:[^:#\p{C}]|:(?=\S))*$/u
const QUOTED = /^"[^"\\\p{C}]*"$|^'[^'\p{C}]*'$/u
const NOT_TEXT = /^(true|false|null)$/i

/**
 * Reads front matter that is nothing but `key: text` lines, as most is, many times faster than a YAML parser.
 * For anything else it gives `undefined`, and the parser decides.
 */
export function readSimpleYaml(text: string): Record<string, string> | undefined {
  const data: Record<string, string> = {}
  for (const line of text.split('\n')) {
    if (line === '') continue
    const [, key, value] = ENTRY.exec(line) ?? []
    if (key === undefined || value === undefined || key in data || key.length > 100) return undefined
    if (NOT_TEXT.test(key) || NOT_TEXT.test(value)) return undefined
    if (QUOTED.test(value)) data[key] = value.slice(1, -1)
    else if (PLAIN.test(value)) data[key] = value
    else return undefined
  }
  return data
}
