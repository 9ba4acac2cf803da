/** What a finding is about, most important first. */
export const TOPICS = ['build', 'address', 'content', 'component', 'setting', 'link', 'note'] as const

export type Topic = (typeof TOPICS)[number]

export interface Place {
  /** From the old site's folder, or with a slash before it, from the folder that the user gave. */
  file?: string
  line?: number
}

/** Findings with the same message and hint are shown as one, so what differs between them belongs in `value`. */
export interface Finding extends Place {
  topic: Topic
  message: string
  /** What to do about it. */
  hint?: string
  /** The text at fault. */
  value?: string
  /** Set if `file` is from the new project's folder. */
  isInProject?: boolean
}

/** All that needs a person, or that a person should know. */
export class Findings {
  readonly #byText = new Map<string, Finding>()

  add(topic: Topic, message: string, details: Omit<Finding, 'topic' | 'message'> = {}): void {
    const { file, line, value } = details
    this.#byText.set(JSON.stringify([message, file, line, value]), { topic, message, ...details })
  }

  get all(): Finding[] {
    return [...this.#byText.values()]
  }
}
