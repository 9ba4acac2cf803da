import { AsyncLocalStorage } from 'node:async_hooks'
import { hash } from 'node:crypto'
import type { Questions } from './questions.ts'

type Kind = keyof Questions
/** A question that a job asked, with the hash of the answer. */
export type Input = [kind: Kind, subject: unknown, answer: string]

export const hashOf = (value: unknown): string =>
  hash('sha1', value instanceof Uint8Array ? value : (JSON.stringify(value) ?? ''), 'hex')

/** Records what a job asks. Its result holds for as long as each question gets the same answer. */
export class Inputs {
  /** False once the job has run code or read files that cannot be followed. */
  isComplete = true
  readonly recorded: Input[] = []
  readonly #answers = new Map<string, Promise<unknown>>()
  // esbuild calls its plugins in the context of whichever kernel started it first.
  readonly #inContext = AsyncLocalStorage.snapshot()

  constructor(private readonly questions: Questions) {}

  ask<K extends Kind>(kind: K, subject: Parameters<Questions[K]>[0]): Promise<Awaited<ReturnType<Questions[K]>>> {
    const key = JSON.stringify([kind, subject])
    const answer = this.#answers.get(key) ?? this.#inContext(() => this.#record(kind, subject))
    this.#answers.set(key, answer)
    return answer as Promise<Awaited<ReturnType<Questions[K]>>>
  }

  /** Asks in the first order and stops at the first change, since a later question may follow from an earlier answer. */
  async hold(inputs: readonly Input[]): Promise<boolean> {
    try {
      for (const [kind, subject, answer] of inputs)
        if (hashOf(await this.questions[kind](subject as never)) !== answer) return false
      return true
    } catch {
      // The job will meet the same fault, and can say where it is.
      return false
    }
  }

  async #record(kind: Kind, subject: unknown): Promise<unknown> {
    const answer = await this.questions[kind](subject as never)
    this.recorded.push([kind, subject, hashOf(answer)])
    return answer
  }
}
