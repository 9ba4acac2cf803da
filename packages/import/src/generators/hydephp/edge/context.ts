import type { Findings } from '../../../findings.ts'
import type { BladeNode, Block, Typed } from '../blade/nodes.ts'
import type { Scope } from '../expressions/scope.ts'
import type { PhpNode } from '../php/syntax.ts'
import type { Template } from '../views/template.ts'
import { type Js, Untranslatable } from './code.ts'
import type { EdgeWriter } from './writer.ts'

/** What a Blade view has become. */
export interface Target {
  /** The Edge view. */
  view?: string
  /** In place of a view: the lines of Edge that do the same. */
  lines?: string[]
  /** The variables and sections that it and the views below it read. */
  variables: ReadonlySet<string>
  sections: ReadonlySet<string>
}

/** What one template needs to know of the others. */
export interface ViewLinks {
  /** The first of these views that there is. */
  find(names: string[], from: Template): Target | undefined
  /** The names of the slots that the site gives to this component, or nothing if it is none. */
  slotsOf(template: Template): ReadonlySet<string> | undefined
  /** Hyde's name for a stack. */
  stack(name: string): string
  readonly componentTags: ReadonlySet<string>
}

/** The state of one template's translation. */
export class Translation {
  /** The blocks that lie around the present place. */
  readonly blocks: Block[] = []
  /** The flags of the innermost loop that stand for `@break` and `@continue`. */
  jumps?: { break: string; continue: string }
  /** The lost variables that were made of the page's text. */
  readonly holdContent = new Set(['content'])
  /** Set within Hyde's frame, which has a `<main>` of its own. */
  isInTheme = false

  constructor(
    readonly template: Template,
    readonly scope: Scope,
    readonly writer: EdgeWriter,
    readonly links: ViewLinks,
    private readonly findings: Findings,
    private readonly writeNodes: (nodes: BladeNode[], translation: Translation) => void,
  ) {}

  write(block: Block): void {
    this.blocks.push(block)
    this.writeNodes(block.body, this)
    this.blocks.pop()
  }

  /** Gives what `make` gives. If that is nothing, or only a part, the original is kept as a comment. */
  attempt<Result>(
    place: Typed,
    make: () => Result,
    { ownLine = true }: { ownLine?: boolean } = {},
  ): Result | undefined {
    this.scope.outcome.isPartial = false
    try {
      const result = make()
      if (this.scope.outcome.isPartial)
        this.keep(place, 'Only a part of this PHP has an equal in Edge. The whole is kept as a comment.', ownLine)
      return result
    } catch (error) {
      // PHP of a shape that nobody foresaw must not stop the import either.
      const isFollowUp = error instanceof Untranslatable && error.isFollowUp
      this.keep(place, isFollowUp ? undefined : 'This PHP has no equal in Edge, so it is kept as a comment.', ownLine)
      return undefined
    }
  }

  translate(node: PhpNode | undefined): Js {
    if (!node) throw new Untranslatable()
    return this.scope.translate(node)
  }

  /** What only follows from an earlier loss has no `message`, and gets no finding of its own. */
  keep({ at, typed }: Typed, message: string | undefined, ownLine = true): void {
    this.writer.comment(` hyde-import: ${typed} `, { ownLine })
    const value = typed.replace(/\s+/g, ' ')
    if (message)
      this.findings.add('content', message, {
        file: this.template.file,
        line: this.template.lineOf(at),
        value: value.length > 90 ? `${value.slice(0, 90)}…` : value,
        hint: 'Search the project for "hyde-import:", and write it in Edge. What depends on it is marked too.',
      })
  }

  mentionsContent({ typed }: Typed): boolean {
    return [...typed.matchAll(/\$(\w+)/g)].some(([, name]) => this.holdContent.has(name as string))
  }
}
