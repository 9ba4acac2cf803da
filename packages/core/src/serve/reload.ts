import type { ServerResponse } from 'node:http'
import { fileURLToPath } from 'node:url'
import { Parser } from 'htmlparser2'
import { hashOf } from '../engine/sources/hash.ts'
import type { Preview } from './preview.ts'

export const EVENTS_PATH = '/__hyde/events'
export const SCRIPT_PATH = '/__hyde/reload.js'
export const SCRIPT_FILE = fileURLToPath(new URL('../assets/reload.js', import.meta.url))

export function withReloadScript(html: string, version: string): string {
  let end = html.length
  let markup = ''
  let copied = 0
  const parser: Parser = new Parser({
    onopentag(name, { rel }) {
      if (name !== 'link' || rel !== 'stylesheet') return
      markup += `${html.slice(copied, parser.startIndex)}<link>`
      copied = parser.endIndex + 1
    },
    onclosetag(name, isImplied) {
      if (name === 'body' && !isImplied) end = parser.startIndex
    },
  })
  parser.end(html)
  // Two pages with the same `markup` differ only in their links to style sheets.
  const data = `data-version="${version}" data-markup="${hashOf(markup + html.slice(copied))}"`
  const script = `<script src="${SCRIPT_PATH}" ${data}></script>`
  return html.slice(0, end) + script + html.slice(end)
}

/** Sends the current version at once too, so that a change between the page and its connection is not missed. */
export function streamVersions(preview: Preview, response: ServerResponse): void {
  const send = (): void =>
    void response.write(`retry: 500\ndata: ${[preview.version, preview.restyled ?? []].flat().join(' ')}\n\n`)
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
  preview.on('change', send)
  response.on('close', () => preview.off('change', send))
  send()
}
