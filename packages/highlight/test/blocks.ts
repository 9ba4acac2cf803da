import { buildSite } from '@hyde/core/testing'
import Highlight from '@hyde/highlight'
import { expect } from 'vitest'

export const fence = (info, ...lines) => `~~~~${info}\n${lines.join('\n')}\n~~~~\n`

export const build = (files, options = {}) => buildSite(files, { extensions: [Highlight], ...options })

const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&amp;', '&')

/** Each highlighted block of a page: its HTML, its text, and its lines as `classes|text`. */
export const blocksIn = (page) =>
  [...page.matchAll(/class="hyde-code"[^>]*><pre[^>]*><code(?: class="[^"]*")?>(.*?)<\/code>/gs)].map(([, html]) => ({
    html,
    text: textOf(html),
    lines: html.split('\n').map((line) => `${/class="line ?([^"]*)"/.exec(line)?.[1]}|${textOf(line)}`),
  }))

/** Builds one page of these fences, and expects no complaint. */
export async function highlight(fences, config = {}) {
  const { outputs, errors, warnings } = await build({ '_pages/a.md': fences.join('\n') }, { config })
  expect([...errors, ...warnings]).toEqual([])
  return blocksIn(outputs['a.html'])
}
