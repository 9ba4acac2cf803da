export type Mark = 'add' | 'remove' | 'highlight' | 'focus' | 'error' | 'warning' | 'info'

/** What one annotation asks for. Lines are counted from the one that it stands on. */
export type Instruction =
  | { mark: Mark; offset: number; count: number }
  | { mark: Mark; edge: 'start' | 'end' }
  | { word: string; count: number }

const SHARED = { '++': 'add', '--': 'remove', highlight: 'highlight', focus: 'focus' } as const
const SHIKI: ReadonlyMap<string, Mark> = new Map(
  Object.entries({ ...SHARED, hl: 'highlight', error: 'error', warning: 'warning', info: 'info' } as const),
)
const TORCHLIGHT: ReadonlyMap<string, Mark> = new Map(
  Object.entries({ ...SHARED, add: 'add', remove: 'remove', '~~': 'highlight', '**': 'focus' } as const),
)
// Valid in Torchlight, and without effect here.
const IGNORED = /^(?:[.#]\S|(?:collapse|open|closed|autolink|reindex)\b)/

/** Reads `[!code ...]` or `[tl! ...]`. Gives `undefined` for one that neither notation has. */
export function readAnnotation(annotation: string): Instruction[] | undefined {
  const text = annotation.replace(/^\[(?:!code|tl!)|\]$/g, '').trim()
  return annotation.startsWith('[!code') ? readShiki(text) : readTorchlight(text)
}

function readShiki(text: string): Instruction[] | undefined {
  const [, name = '', count] = /^(.*?)(?::(\d+))?$/.exec(text) ?? []
  const word = /^word:(.+)/.exec(name)?.[1]?.replace(/\\(.)/g, '$1')
  if (word) return [{ word, count: Number(count ?? Number.POSITIVE_INFINITY) }]
  const mark = SHIKI.get(name)
  return mark && [{ mark, offset: 0, count: Number(count ?? 1) }]
}

function readTorchlight(text: string): Instruction[] | undefined {
  const instructions: Instruction[] = []
  for (const part of text.split(/\s+/).filter((part) => !IGNORED.test(part))) {
    const [, name = '', edge, number = '0', count] = /^([^:]+)(?::(start|end)|:(-?\d+)(?:,(\d+))?)?$/.exec(part) ?? []
    const mark = TORCHLIGHT.get(name)
    if (!mark) return undefined
    if (edge === 'start' || edge === 'end') instructions.push({ mark, edge })
    else if (count) instructions.push({ mark, offset: Number(number), count: Number(count) })
    // Unlike Shiki's, this number is of the lines besides the annotated one, and may reach upwards.
    else instructions.push({ mark, offset: Math.min(Number(number), 0), count: Math.abs(Number(number)) + 1 })
  }
  return instructions
}
