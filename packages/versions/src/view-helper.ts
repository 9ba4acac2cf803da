import type { HydeKernel, ScopeValue } from '@hyde/core'
import { DIMENSION } from './folders.ts'
import { isAhead } from './order.ts'

export interface VersionChoice {
  name: string
  /** To the page being rendered in that version, or else to that version's first page. */
  link: string
  /** Whether the page being rendered is of this version. */
  isCurrent: boolean
  /** Whether it is the one in `_docs`. */
  isLatest: boolean
  /** Whether it comes after the latest, as a beta does. */
  isAhead: boolean
}

/** What views see as `Versions`. */
export class Versions {
  readonly #kernel: HydeKernel
  readonly #values: readonly ScopeValue[]

  constructor(kernel: HydeKernel, values: readonly ScopeValue[]) {
    this.#kernel = kernel
    this.#values = values
  }

  /** Newest first. A version that has no page in the reader's language is left out. */
  choices(): VersionChoice[] {
    const route = this.#kernel.currentRoute()
    const latest = this.#values.find(({ isDefault }) => isDefault)?.name ?? ''
    return this.#values.flatMap((value) => {
      const { name, isDefault: isLatest = false } = value
      const scope = route?.scope.with(value)
      const entry = route && scope?.entryFor(route)
      if (!entry || (entry.scope !== scope && !isLatest)) return []
      return {
        name,
        link: entry.getLink(),
        isCurrent: route?.scope.valueIn(DIMENSION) === value,
        isLatest,
        isAhead: isAhead(name, latest),
      }
    })
  }
}
