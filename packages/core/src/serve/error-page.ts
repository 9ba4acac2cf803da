import { escapeHtml } from '../api.ts'
import { placeOf } from '../engine/diagnostics/hyde-error.ts'
import type { Fault } from './protocol.ts'

// Not a view: it must show when the views are what is broken.
const STYLE = `
:root { color-scheme: light dark; --alarm: light-dark(#b82323, #fa9292) }
body { max-width: 52rem; margin: 3rem auto; padding: 0 1rem; font: 1rem/1.6 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { font-size: 1.25rem } h2 { margin: .25rem 0; font-size: 1.125rem; white-space: pre-wrap }
section { margin: 2rem 0; padding-left: 1.25rem; border-left: 3px solid var(--alarm) }
p { margin: .5rem 0 } code { color: var(--alarm) }
pre { padding: .75rem 0; border-radius: .5rem; background: light-dark(#f6f6f8, #1e2027); white-space: pre-wrap }
pre > * { display: block; padding: 0 1rem; color: inherit }
mark { background: color-mix(in srgb, var(--alarm) 18%, transparent) }`

export function errorPage(faults: readonly Fault[]): string {
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Error - Hyde</title><link rel="icon" href="data:,"><style>${STYLE}</style></head>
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
