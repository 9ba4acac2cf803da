/** An image without its private metadata. */
export interface Cleaned {
  bytes: Buffer
  /** Why a position may remain, as the start of a sentence. */
  doubt?: string
}

export const DAMAGED = 'This image is damaged'

export const textAt = (bytes: Buffer, start: number, length: number): string =>
  bytes.toString('latin1', start, start + length)

export const startsWith = (bytes: Buffer, text: string): boolean => textAt(bytes, 0, text.length) === text

export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1')

/** A file with some parts cut out or replaced. Nothing is copied unless something has changed. */
export class Splicer {
  readonly #parts: Buffer[] = []
  #copied = 0

  constructor(private readonly source: Buffer) {}

  /** Call it in the order of the file. Without a replacement, the part is cut out. */
  replace(start: number, end: number, replacement: Buffer = Buffer.alloc(0)): void {
    if (replacement.equals(this.source.subarray(start, end))) return
    this.#parts.push(this.source.subarray(this.#copied, start), replacement)
    this.#copied = end
  }

  finish(doubt?: string): Cleaned {
    const { source } = this
    const bytes = this.#parts.length > 0 ? Buffer.concat([...this.#parts, source.subarray(this.#copied)]) : source
    return { bytes, doubt }
  }
}
