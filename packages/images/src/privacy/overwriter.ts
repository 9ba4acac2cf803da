import { type Cleaned, DAMAGED } from './cleaned.ts'

export type Range = { start: number; end: number }

/** Changes a file in which nothing may move, because its parts are found by their offsets. */
export class Overwriter {
  readonly #kept: Range[] = []
  readonly #changes: (Range & { bytes?: Buffer })[] = []

  constructor(private readonly source: Buffer) {}

  /** Marks a part that the picture needs. */
  protect(range: Range): void {
    if (range.end > range.start) this.#kept.push(range)
  }

  /** What `bytes` does not fill becomes zeros. */
  overwrite({ start, end }: Range, bytes?: Buffer): void {
    if (end > this.source.length) throw new RangeError('This part lies outside the file.')
    if (end > start) this.#changes.push({ start, end, bytes })
  }

  /** A wrong offset could point into the picture, so the file stays as it is if a change touches a protected part. */
  finish(doubt?: string): Cleaned {
    const { source } = this
    if (this.#changes.length === 0) return { bytes: source, doubt }
    if (this.#touchesProtected()) return { bytes: source, doubt: DAMAGED }
    const copy = Buffer.from(source)
    for (const { start, end, bytes } of this.#changes) {
      copy.fill(0, start, end)
      bytes?.copy(copy, start, 0, end - start)
    }
    return { bytes: copy.equals(source) ? source : copy, doubt }
  }

  #touchesProtected(): boolean {
    const byStart = (a: Range, b: Range): number => a.start - b.start
    const kept = this.#kept.toSorted(byStart)
    let next = 0
    return this.#changes.toSorted(byStart).some(({ start, end }) => {
      while ((kept[next]?.end ?? Infinity) <= start) next++
      return (kept[next]?.start ?? Infinity) < end
    })
  }
}
