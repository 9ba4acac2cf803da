import { randomUUID } from 'node:crypto'

/** What views have pushed for one page, by stack. Its body, its layout and its slots are separate renders that share it. */
export type Pushed = Map<string, Map<unknown, string>>

// The random part keeps remote text from passing for a placeholder.
const SECRET = randomUUID()
const placeholder = (name: string): string => `\0${SECRET} ${name}\0`

/** The `@stack` and `@pushTo` of one render, in place of Edge's, which forgets pushes that it has no stack for. */
export class Stacks {
  readonly #declared = new Set<string>()

  constructor(private readonly pushed: Pushed) {}

  create(name: string): string {
    this.#declared.add(name)
    return placeholder(name)
  }

  pushTo(name: string, contents: string): void {
    this.pushOnceTo(name, Symbol(), contents)
  }

  pushOnceTo(name: string, source: unknown, contents: string): void {
    const stack = this.pushed.get(name) ?? new Map<unknown, string>()
    if (!stack.has(source)) this.pushed.set(name, stack.set(source, contents))
  }

  fill(output: string): string {
    let filled = output
    for (const name of this.#declared) {
      filled = filled.replaceAll(placeholder(name), () => [...(this.pushed.get(name)?.values() ?? [])].join('\n'))
      this.pushed.delete(name)
    }
    return filled
  }
}
