import { box, groupBox } from './boxes.ts'
import { isBlank, type Line, nextFilled, outdent, type Scope, textAt } from './lines.ts'
import { itemAt } from './lists.ts'
import { isRule } from './starts.ts'

/** Material's grid of cards is a list in a `<div>`. What stands above a rule in an item is the card's title. */
export function readCards(opening: Line, lines: Line[], scope: Scope): Line[] | undefined {
  const cards: Line[][] = []
  for (let at = nextFilled(lines, 0); at < lines.length; ) {
    const item = itemAt(lines, at, scope)
    if (!item) return undefined
    const content = item.content.map((line) => outdent(line, item.slack))
    const rule = nextFilled(content, 1)
    const hasTitle = isRule(textAt(content, rule)) && !isBlank(textAt(content, 0))
    const title = hasTitle ? textAt(content, 0) : ''
    cards.push(box(lines[at] as Line, scope.convert(content.slice(hasTitle ? rule + 1 : 0)), 'card', title))
    at = nextFilled(lines, item.end)
  }
  return cards.length > 0 ? groupBox(opening, 'cards', cards) : undefined
}
