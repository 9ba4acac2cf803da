/** What is known about a fault, besides its message. */
export interface DiagnosticDetails {
  /** From the project root. */
  file?: string
  line?: number
  column?: number
  /** The offending value. */
  value?: unknown
  /** The name of the extension at fault. */
  extension?: string
  /** How to fix it. */
  hint?: string
}

export interface Diagnostic extends DiagnosticDetails {
  message: string
}

/** The one error type of Hyde and its extensions. The CLI prints it without a stack. */
export class HydeError extends Error implements Diagnostic {
  override readonly name: string = 'HydeError'
  file?: string
  line?: number
  column?: number
  value?: unknown
  extension?: string
  hint?: string
  #parts?: readonly HydeError[]

  constructor(message: string, details: DiagnosticDetails & { cause?: unknown } = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause })
    const { file, line, column, value, extension, hint } = details
    Object.assign(this, { file, line, column, value, extension, hint })
  }

  /** Every single fault that this error stands for: itself, unless it came from `combine`. */
  get errors(): readonly HydeError[] {
    return this.#parts ?? [this]
  }

  /** One error to throw for many, so that a run reports them all. Repeats are dropped. */
  static combine(errors: readonly HydeError[]): HydeError {
    const parts = [...new Map(errors.flatMap((error) => error.errors).map((part) => [headline(part), part])).values()]
    if (parts.length === 1 && parts[0]) return parts[0]
    const combined = new HydeError(`${parts.length} errors:\n${parts.map(headline).join('\n')}`)
    combined.#parts = parts
    return combined
  }

  /** Turns anything thrown into a `HydeError`, and fills in the details that it lacks. */
  static from(thrown: unknown, details: DiagnosticDetails = {}): HydeError {
    if (!(thrown instanceof HydeError)) return new HydeError(messageOf(thrown), { ...details, cause: thrown })
    for (const error of thrown.errors) {
      if (error.file === undefined) {
        error.file = details.file
        error.line ??= details.line
        error.column ??= details.column
      }
      error.extension ??= details.extension
      error.hint ??= details.hint
    }
    return thrown
  }
}

/** A lookup that found nothing. If a file failed to parse, that is the likely cause, so this is not reported too. */
export class NotFoundError extends HydeError {}

/** An error that every further route would meet too, such as a full disk. */
export class FatalError extends HydeError {}

export function throwIfAny(errors: readonly HydeError[]): void {
  if (errors.length > 0) throw HydeError.combine(errors)
}

export function messageOf(thrown: unknown): string {
  return String((thrown as Error | undefined)?.message ?? thrown)
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code
}

export function placeOf({ file, line, column }: DiagnosticDetails): string {
  if (file === undefined) return ''
  return line === undefined ? file : [file, line, column].filter((part) => part !== undefined).join(':')
}

export function headline(diagnostic: Diagnostic): string {
  const place = placeOf(diagnostic)
  return place ? `${place}: ${diagnostic.message}` : diagnostic.message
}
