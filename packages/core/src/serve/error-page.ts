import { readFileSync } from 'node:fs'
import { escapeHtml } from '../api.ts'
import { placeOf } from '../engine/diagnostics/hyde-error.ts'
import type { Fault } from './protocol.ts'

/** This is no view, because it must show when the views are what is broken. */
export function errorPage(faults: readonly Fault[]): string {
  const style = readFileSync(new URL('../assets/error-page.css', import.meta.url), 'utf8')
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Error - Hyde</title><link rel="icon" href="data:,"><style>${style}</style></head>
<body><main><h1>Hyde cannot show this page</h1>
${faults.map(section).join('\n')}
<p>The page comes back when you save the fix.</p></main></body>
</html>`
}

function section(fault: Fault): string {
  const labelled = (label: string, text: unknown): string =>
    text ? `<p><b>${label}:</b> ${escapeHtml(String(text))}</p>` : ''
  const lines = (fault.excerpt ?? []).map(([number, text]) => {
    const tag = number === fault.line ? 'mark' : 'span'
    return `<${tag}>${String(number).padStart(4)}  ${escapeHtml(text)}</${tag}>`
  })
  return `<section><code>${escapeHtml(placeOf(fault))}</code><h2>${escapeHtml(fault.message)}</h2>
${lines.length > 0 ? `<pre>${lines.join('')}</pre>` : ''}
${labelled('Value', fault.value)}${labelled('Extension', fault.extension)}${labelled('Hint', fault.hint)}</section>`
}
