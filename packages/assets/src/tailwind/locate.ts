import type { ChildNode } from 'postcss'
import type { Sheet } from '../bundle/sheets.ts'
import { isInstalled } from '../paths.ts'

/** Tailwind's errors have no place, but they quote what is wrong. This finds the first rule that holds the quote. */
export function locate(error: unknown, sheets: readonly Sheet[]): [Sheet, ChildNode] | undefined {
  const message = error instanceof Error ? error.message : ''
  const quotes = [...message.matchAll(/`([^`]+)`|"([^"]+)"|'([^']+)'|variant: (\S+)/g)].map((match) =>
    match.slice(1).join(''),
  )
  const lines: { sheet: Sheet; node: ChildNode; text: string }[] = []
  for (const sheet of sheets.filter(({ file }) => !isInstalled(file))) {
    sheet.tree.walk((node) => {
      if (node.type === 'atrule') lines.push({ sheet, node, text: `@${node.name} ${node.params}` })
      if (node.type === 'decl') lines.push({ sheet, node, text: node.value })
    })
  }
  for (const quote of quotes) {
    const found =
      lines.find(({ text }) => text.split(/[\s"'()]/).includes(quote)) ?? lines.find(({ text }) => text.includes(quote))
    if (found) return [found.sheet, found.node]
  }
  return undefined
}
