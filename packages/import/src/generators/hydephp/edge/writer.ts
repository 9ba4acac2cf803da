import { isBalanced, quote } from './code.ts'

const EDGE_TAG =
  /^(if|else|elseif|unless|each|let|assign|eval|include|includeIf|component|slot|inject|stack|push\w*|debugger|newError|end\w*|hyde\..*)$/

/** Writes an Edge template. A tag gets a line of its own, and text stays text. */
export class EdgeWriter {
  #done = ''
  /** The line that is being written. */
  #line = ''
  /** Whether that line holds a tag or a comment of ours, so that nothing may follow on it. */
  #closedBy: 'tag' | 'note' | undefined
  #indent = ''
  /** Whether the line above ends in text or a printed value. */
  #followsText = false

  /** `componentTags` are the names that Edge reads as tags on this site. */
  constructor(private readonly componentTags: ReadonlySet<string>) {}

  text(typed: string): void {
    // Edge takes a lone carriage return for a line end too.
    const text = typed.replace(/\r\n?/g, '\n')
    let rest = text
    if (this.#closedBy) {
      if (/^[ \t]*$/.test(text)) return
      // A tilde makes Edge drop the line end, where Blade had no space.
      if (/^\S/.test(text)) this.#leaveTag()
      else rest = /^[ \t]*\n/.test(text) ? text.replace(/^[ \t]+/, '') : `\n${this.#indent}${text.trimStart()}`
      this.#closedBy = undefined
    }
    const [first = '', ...lines] = rest.replace(/\{\{(?![-{])[^{}\n]*\}\}|@?\{{2,}/g, escapeBraces).split('\n')
    // Two texts that are harmless apart could make a tag or a pair of braces together.
    if (/^@?\{/.test(first)) this.#inline('')
    if (first !== '') this.#line = this.#escapeTag(this.#line + first)
    for (const line of lines) {
      this.#endLine()
      this.#line = this.#escapeTag(line)
    }
  }

  echo(code: string, isRaw: boolean): void {
    this.#inline(isRaw ? `{{{ ${code} }}}` : `{{ ${code} }}`)
  }

  /** Edge finds the end of a comment by counting braces. */
  comment(text: string, { ownLine = false }: { ownLine?: boolean } = {}): void {
    const closed = text.replaceAll('--}}', '-- }}')
    const comment = `{{--${isBalanced(closed, '{}') ? closed : closed.replaceAll('{', '&#123;').replaceAll('}', '&#125;')}--}}`
    if (ownLine && (this.#closedBy || this.#line.trim() === '')) this.#alone(comment, 'note')
    else this.#inline(comment)
  }

  tag(tag: string, indent = ''): void {
    // Edge puts no line end before what a tag prints.
    if (
      /^@!?(include|component|stack)/.test(tag) &&
      this.#line.trim() === '' &&
      !this.#closedBy &&
      this.#followsText &&
      /[^>\s]\n$/.test(this.#done.slice(-3))
    )
      this.#done = `${this.#done.slice(0, -1)} \n`
    this.#alone(indent + tag, 'tag')
  }

  toString(): string {
    const text = (this.#done + this.#line).replace(/^\s*\n|\s+$/g, '')
    return text && `${text}\n`
  }

  #alone(text: string, kind: 'tag' | 'note'): void {
    if (!this.#closedBy) this.#indent = /^[ \t]*/.exec(this.#line)?.[0] ?? ''
    if (this.#line.trim() !== '') this.#endLine()
    this.#line = this.#indent + text
    this.#closedBy = kind
  }

  #inline(text: string): void {
    if (this.#closedBy) this.#leaveTag()
    this.#line = this.#line.replace(/[{@]$/, (letter) => `{{ ${quote(letter)} }}`) + text
  }

  #leaveTag(): void {
    if (this.#closedBy === 'tag') {
      if (!/^\s*@(let|assign|slot|pushTo)\(/.test(this.#line)) this.#line += '~'
      this.#endLine()
    }
    this.#closedBy = undefined
  }

  #endLine(): void {
    this.#followsText = !/^\s*@|--\}\}$/.test(this.#line)
    this.#done += `${this.#line}\n`
    this.#line = ''
  }

  #escapeTag(line: string): string {
    const [, name = ''] = /^\s*@@?!?([a-zA-Z._]+)/.exec(line) ?? []
    return EDGE_TAG.test(name) || this.componentTags.has(name) ? line.replace('@', "{{ '@' }}") : line
  }
}

const escapeBraces = (braces: string): string => (braces.endsWith('}') ? `@${braces}` : `{{ ${quote(braces)} }}`)
