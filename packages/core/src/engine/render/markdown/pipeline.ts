import { resolve } from 'node:path'
import { type DiagnosticDetails, HydeError, messageOf } from '../../diagnostics/hyde-error.ts'
import type { ExtensionEntry } from '../../extensions/registry.ts'
import { tooDeep } from '../../sources/limits.ts'
import { decodeUtf8 } from '../../sources/scratch.ts'
import { findAttributes } from '../html/attributes.ts'
import { holdsIds } from '../html/id-attributes.ts'
import { holdsUrls } from '../html/url-attributes.ts'
import type { MarkdownProcessor } from './processor.ts'
import { summarize } from './summary.ts'
import { fillOffsets } from './syntax/adopt.ts'
import type { ParsedDocument } from './syntax/syntaxes.ts'
import type { DocumentSource, Rendered, RenderState } from './types.ts'

export function parseDocument(processor: MarkdownProcessor, source: DocumentSource): ParsedDocument {
  try {
    return processor.syntaxes.parse(source)
  } catch (error) {
    throw explain(error, source)
  }
}

/** Runs a parsed document through the processor. `blame` adds the extension whose plugin failed to the error. */
export async function runPipeline(
  processor: MarkdownProcessor,
  source: DocumentSource,
  parsed: ParsedDocument,
  site?: { root: string; blame(error: HydeError, extension?: ExtensionEntry): HydeError },
): Promise<Rendered> {
  const { trusted = true, permalinks = false, sourcePath, words } = source
  const hyde: RenderState = { trusted, permalinks, words, headings: [] }
  try {
    const { tree, notes } = parsed
    const summary = summarize(tree)
    const extracted = processor.syntaxes.extract(source, parsed)
    if (notes.inputs) fillOffsets(tree, source.body.length)
    const { html, file } = await processor.toHtml(tree, {
      value: source.body,
      cwd: site?.root,
      path: sourcePath && resolve(site?.root ?? '', sourcePath),
      data: { matter: source.matter?.toJSON(), hyde },
    })
    const ofPlugins = file.messages.map(({ reason, line, column, place }) => ({
      reason,
      line,
      column,
      file: (place as { file?: string } | undefined)?.file,
    }))
    const messages = [...notes.messages, ...ofPlugins]
    // A full URL is the same on every page, so it needs no mark.
    const marks = findAttributes(html, (name, tag) => holdsUrls(name, tag) || holdsIds(name)).filter(
      ({ name, value }) => !(/^(href|src)$/.test(name) && /^https?:/.test(value)),
    )
    return { ...notes, html, marks, headings: hyde.headings, summary, messages, extracted }
  } catch (error) {
    const fault = explain(error, source)
    throw site?.blame(fault, hyde.running) ?? fault
  }
}

function explain(error: unknown, source: DocumentSource): HydeError {
  if (error instanceof HydeError) return HydeError.from(error, { file: source.sourcePath })
  if (error instanceof RangeError && /call stack/.test(error.message)) return tooDeep(source.sourcePath)
  return new HydeError(`A Markdown plugin failed: ${messageOf(error)}`, {
    ...placeInFile(error, source),
    cause: error,
    hint: 'Run with --verbose to see which plugin.',
  })
}

/** A plugin counts lines from the start of the body, and the user from the start of the file. */
export function placeInFile(message: unknown, { sourcePath, bodyLine }: DocumentSource): DiagnosticDetails {
  const { line, column } = (message ?? {}) as { line?: number; column?: number }
  return line && bodyLine ? { file: sourcePath, line: line + bodyLine - 1, column } : { file: sourcePath }
}

const LINE_END = 10

/** The HTML stays outside the JSON, where it would have to be escaped and unescaped. */
export function serialize({ html, ...rest }: Rendered): string {
  return `${JSON.stringify(rest)}\n${html}`
}

/** The two parts are decoded apart, so that the `…` of an excerpt does not double the size of the HTML in memory. */
export function deserialize(stored: Buffer): Rendered {
  const end = stored.indexOf(LINE_END)
  const rendered: Rendered = JSON.parse(stored.toString('utf8', 0, end))
  rendered.html = decodeUtf8(stored.subarray(end + 1))
  return rendered
}
