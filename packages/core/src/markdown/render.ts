import type { Root } from 'mdast'
import { type DiagnosticDetails, HydeError, messageOf } from '../diagnostics/hyde-error.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { FrontMatter } from '../matter/front-matter.ts'
import { tooDeep } from '../matter/nesting.ts'
import type { DocumentOptions } from './markdown-document.ts'
import type { Rendered, RenderState } from './types.ts'

export interface DocumentSource extends DocumentOptions {
  body: string
  matter: FrontMatter
  avoidIds: readonly string[]
}

export function parseDocument(kernel: HydeKernel, source: DocumentSource): Root {
  const { processor } = kernel.markdown
  try {
    return processor.parse(source.body)
  } catch (error) {
    throw explain(error, source)
  }
}

export async function renderDocument(kernel: HydeKernel, source: DocumentSource, tree: Root): Promise<Rendered> {
  const { trusted = true, permalinks = false, avoidIds, sourcePath } = source
  const hyde: RenderState = { trusted, permalinks, avoidIds, headings: [] }
  try {
    const { html, file } = await kernel.markdown.processor.toHtml(tree, {
      value: source.body,
      cwd: kernel.root,
      path: sourcePath && kernel.path(sourcePath),
      data: { matter: source.matter.toJSON(), hyde },
    })
    for (const message of file.messages) kernel.warn(message.reason, placeOf(message, source))
    return { html, headings: hyde.headings }
  } catch (error) {
    throw explain(error, source)
  }
}

function explain(error: unknown, source: DocumentSource): HydeError {
  if (error instanceof HydeError) return HydeError.from(error, { file: source.sourcePath })
  if (error instanceof RangeError && /call stack/.test(error.message)) return tooDeep(source.sourcePath)
  return new HydeError(`A Markdown plugin failed: ${messageOf(error)}`, {
    ...placeOf(error, source),
    cause: error,
    hint: 'Run with --verbose to see which plugin.',
  })
}

/** A plugin counts lines from the start of the body, and the user from the start of the file. */
function placeOf(message: unknown, { sourcePath, bodyLine }: DocumentSource): DiagnosticDetails {
  const { line, column } = (message ?? {}) as { line?: number; column?: number }
  return line && bodyLine ? { file: sourcePath, line: line + bodyLine - 1, column } : { file: sourcePath }
}
