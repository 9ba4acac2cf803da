import { isData } from '../source/data.ts'
import { TimeLimit } from './time-limit.ts'
import { giveUp, known } from './values.ts'

const STEPS_PER_REQUEST = 3_000_000
const STEPS_IN_ALL = 30_000_000
const MAX_DEPTH = 400
const MAX_LENGTH = 5_000_000
const CHARACTERS_PER_STEP = 100
const MATCHING_MILLISECONDS_IN_ALL = 10_000

/** Keeps a script from taking all time or memory. */
export class Budget {
  #spent = 0
  #limit = 0
  #depth = 0
  #matchingTime = 0
  readonly #timeLimit = new TimeLimit()

  get isSpent(): boolean {
    return this.#spent > this.#limit
  }

  /** Each request of a reader gets its own steps, so that an endless loop spoils only that request. */
  renew(): void {
    this.#limit = Math.min(this.#spent + STEPS_PER_REQUEST, STEPS_IN_ALL)
  }

  spend(steps = 1): void {
    this.#spent += steps
    if (this.isSpent) giveUp()
  }

  /** Counts a step of work that must not be broken off. */
  count(): void {
    this.#spent++
  }

  /** Pays for a string before it is made. */
  reserve(length: number): void {
    if (length > MAX_LENGTH) giveUp()
    this.spend(length > 0 ? Math.ceil(length / CHARACTERS_PER_STEP) : 1)
  }

  /** Pays for one pass over a value. */
  pass<Value>(value: Value): Value {
    if (typeof value === 'string') this.reserve(value.length)
    else if (Array.isArray(value)) this.spend(Math.ceil(value.length / 4))
    else if (value instanceof Set || value instanceof Map) this.spend(value.size)
    else if (isData(value)) this.spend(Object.keys(value).length)
    return value
  }

  /** Pays for a pass over all that a value holds, and gives up if any of that is unknown. */
  passDeeply<Value>(value: Value): Value {
    this.pass(known(value))
    if (Array.isArray(value) || isData(value))
      for (const item of Object.values(value)) this.nested(() => this.passDeeply(item))
    return value
  }

  /** Runs a search. Steps cannot count the work of a pattern that backtracks, so that is held to a time. */
  match<Result>(pattern: unknown, search: () => Result): Result {
    if (!(pattern instanceof RegExp && /[*+?{|]/.test(pattern.source))) return search()
    if (this.#matchingTime > MATCHING_MILLISECONDS_IN_ALL) giveUp()
    const start = performance.now()
    try {
      return this.#timeLimit.run(pattern.source, search)
    } finally {
      this.#matchingTime += performance.now() - start
    }
  }

  nested<Result>(work: () => Result): Result {
    if (this.#depth >= MAX_DEPTH) giveUp()
    this.spend()
    this.#depth++
    try {
      return work()
    } finally {
      this.#depth--
    }
  }
}
