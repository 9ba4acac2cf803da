import { createContext, Script } from 'node:vm'
import { giveUp } from './values.ts'

const MILLISECONDS = 1000
const MAX_OPTIONAL_PARTS = 16
const CALL = new Script('work()')

/** About how many parts of a pattern may match nothing. */
function optionalParts(pattern: string): number {
  const bare = pattern.replace(/\\[^bB]|\[(?:\\.|[^\]\\])*\]/g, 'x').replace(/\\[bB]/g, '^')
  return bare.replaceAll('(?:', '(').match(/(?<![*+?}])\?|\*|\{0|(?<=[()|^$])\||\|(?=[()|^$])/g)?.length ?? 0
}

/** Breaks off a regular expression that takes too long. Only `node:vm` can, and it is given none of the site's code. */
export class TimeLimit {
  #context?: { work?: () => unknown }

  /** Runs a search with this pattern. It throws when the time is up. */
  run<Result>(pattern: string, work: () => Result): Result {
    // Nothing breaks off the compiling of a pattern, which can take twice as long for each such part.
    if (optionalParts(pattern) > MAX_OPTIONAL_PARTS) giveUp()
    this.#context ??= createContext({})
    this.#context.work = work
    return CALL.runInContext(this.#context, { timeout: MILLISECONDS })
  }
}
