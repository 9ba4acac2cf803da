import type { Root } from 'mdast'
import { type DiagnosticDetails, HydeError, messageOf } from '../diagnostics/hyde-error.ts'
import { findAttributes } from '../html/attributes.ts'
import { holdsUrls } from '../html/url-attributes.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { FrontMatter } from '../matter/front-matter.ts'
import { tooDeep } from '../matter/nesting.ts'
import { checkDepth } from './depth.ts'
import type { DocumentOptions } from './markdown-document.ts'
import type { MarkdownProcessor } from './processor.ts'
import { summarize } from './text.ts'
import type { Rendered, RenderState } from './types.ts'

export interface DocumentSource extends DocumentOptions {
  body: string
  /** Only plugins see it. */
  matter?: FrontMatter
  avoidIds: readonly string[]
}

export function parseDocument(processor: MarkdownProcessor, source: DocumentSource): Root {
  checkDepth(source)
  try {
    return processor.parse(source.body)
  } catch (error) {
    throw explain(error, source)
  }
}

/** Renders a document, or takes it from the cache. `takeTree` is called only if it is needed. */
export async function renderDocument(
  kernel: HydeKernel,
  source: DocumentSource,
  takeTree: () => Root,
): Promise<Rendered> {
  const { store } = kernel.markdown
  const key = store.keyOf(source)
  let rendered = store.read(key)
  if (!rendered) {
    const consulted = kernel.timesConsulted
    rendered = await runPipeline(kernel.markdown.processor, source, takeTree(), kernel)
    // A plugin that asked the kernel about the site gives a result that the key does not cover.
    store.write(kernel.timesConsulted === consulted ? key : undefined, rendered)
  }
  for (const message of rendered.messages) kernel.warn(message.reason, placeOf(message, source))
  return rendered
}

export async function runPipeline(
  processor: MarkdownProcessor,
  source: DocumentSource,
  tree: Root,
  kernel?: HydeKernel,
): Promise<Rendered> {
  const { trusted = true, permalinks = false, avoidIds, sourcePath } = source
  const hyde: RenderState = { trusted, permalinks, avoidIds, headings: [] }
  try {
    const summary = summarize(tree)
    const { html, file } = await processor.toHtml(tree, {
      value: source.body,
      cwd: kernel?.root,
      path: sourcePath && kernel?.path(sourcePath),
      data: { matter: source.matter?.toJSON(), hyde },
    })
    const messages = file.messages.map(({ reason, line, column }) => ({ reason, line, column }))
    return { html, marks: findAttributes(html, holdsUrls), headings: hyde.headings, summary, messages }
  } catch (error) {
    const fault = explain(error, source)
    throw kernel?.extensions.blame(fault, hyde.running) ?? fault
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
