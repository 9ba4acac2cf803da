import type { Arguments } from '../../../text/markdown.ts'

/**
 * What a tag stands for. Its form depends on what surrounds it, which is known only when all of a page's Liquid has run.
 * Until then, the text holds its number between two private characters.
 */
export type Mark =
  /** `fallback` is for a place where no block can stand. `leavesHtml` lets it end the HTML around it. */
  | { markdown: string; fallback: string; leavesHtml?: boolean; onUse?(): void }
  | { name: string; args: Arguments; definedIn?: string; fallback?: string }

export const MARK: RegExp = /\uF8F0(\/?)(\d+)\uF8F1/g

export class Marks {
  readonly #marks: Mark[] = []

  add(mark: Mark, content?: string): string {
    const number = this.#marks.push(mark) - 1
    return `\uF8F0${number}\uF8F1${content === undefined ? '' : `${content}\uF8F0/${number}\uF8F1`}`
  }

  at(number: number): Mark | undefined {
    return this.#marks[number]
  }

  /** For text that is not a Markdown page's. */
  withFallbacks(text: string): string {
    return text.replace(/\uF8F0(\d+)\uF8F1(?:([\s\S]*?)\uF8F0\/\1\uF8F1)?/g, (_, number: string, content = '') =>
      this.withFallbacks(this.at(Number(number))?.fallback ?? content),
    )
  }
}
