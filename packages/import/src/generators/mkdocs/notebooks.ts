import { asData, asList, asText, type Data } from '../../source/data.ts'
import { Matter } from '../../source/matter.ts'
import type { PageFile } from '../../source/page-file.ts'
import { Body } from '../../text/body.ts'
import { codeBlock } from '../../text/markdown.ts'
import type { Site } from './site.ts'

const joined = (lines: unknown): string => asList(lines).join('')

/** A Jupyter notebook becomes Markdown: its text, its code, and the outputs that it has saved. */
export function readNotebook(file: string, { source, findings }: Site): PageFile {
  let notebook: Data = {}
  try {
    notebook = asData(JSON.parse(source.text(file)))
    findings.add('note', 'This notebook is now a Markdown page, with the text and the pictures of its saved outputs.', {
      file,
    })
  } catch {
    findings.add('content', 'This notebook cannot be read, so its page is empty.', { file })
  }
  const language = asText(asData(asData(notebook.metadata).language_info).name) ?? 'python'
  const blocks = asList(notebook.cells)
    .map(asData)
    .flatMap(({ cell_type: type, source: text, outputs }) =>
      type === 'code'
        ? [codeBlock(joined(text), language), ...asList(outputs).map(asData).map(outputOf)]
        : [joined(text)],
    )
  return { matter: new Matter({}, undefined, true), body: new Body(file, `${blocks.filter(Boolean).join('\n\n')}\n`) }
}

function outputOf(output: Data): string {
  const data = asData(output.data)
  const type = ['image/png', 'image/jpeg'].find((each) => data[each])
  if (type) return `![](data:${type};base64,${joined(data[type]).replace(/\s/g, '')})`
  const text = joined(output.text ?? data['text/plain'] ?? output.evalue)
  return text.trim() === '' ? '' : codeBlock(text, 'text')
}
