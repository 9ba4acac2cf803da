import type { HydeKernel, ScopeValue } from '@hyde/core'
import { byTag, DIMENSION, ownNameOf } from './languages.ts'

export interface LanguageChoice {
  language: string
  /** The language's own name for itself. */
  label: string
  /** To the page being rendered in that language, or else to the nearest page that there is. */
  link: string
  isCurrent: boolean
}

/** What views see as `Languages`. */
export class Languages {
  readonly #kernel: HydeKernel
  readonly #labels: Map<ScopeValue, string>

  constructor(kernel: HydeKernel, languages: readonly ScopeValue[], names: Record<string, string>) {
    this.#kernel = kernel
    this.#labels = new Map(languages.map((value) => [value, byTag(names, value.name) ?? ownNameOf(value.name)]))
  }

  choices(): LanguageChoice[] {
    const route = this.#kernel.currentRoute()
    return [...this.#labels].flatMap(([value, label]) => {
      const entry = route?.scope.with(value).entryFor(route)
      const isCurrent = route?.scope.valueIn(DIMENSION) === value
      return entry ? { language: value.name, label, link: entry.getLink(), isCurrent } : []
    })
  }
}
