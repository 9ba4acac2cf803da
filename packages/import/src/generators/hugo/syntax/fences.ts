import { type Body, rangeOf } from '../../../text/body.ts'

/** Reads `linenos=table,hl_lines=2 4-5` of a shortcode, and `hl_lines=[2,"4-5"] title="a"` of a fence. */
export function readOptions(text: string): Map<string, string> {
  const pairs = text.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|([^\s,]+(?: +\d[\d-]*)*))/g)
  return new Map(
    [...pairs].map(([, key = '', ...values]) => [key.toLowerCase(), values.find((value) => value !== undefined) ?? '']),
  )
}

/** The language and the options of a code block, as Hyde spells them. */
export function fenceInfo(language: string, options: Map<string, string>): string {
  const title = options.get('title') ?? options.get('filename') ?? options.get('file')
  const [numbers, first] = [options.get('linenos'), options.get('linenostart')]
  const lines = options.get('hl_lines')?.match(/\d+(-\d+)?/g)
  const parts = [
    title && `title="${title.replaceAll('"', "'")}"`,
    numbers === 'false'
      ? 'showLineNumbers=false'
      : numbers
        ? `showLineNumbers${first ? `=${first}` : ''}`
        : first && `startLineNumber=${first}`,
    lines && `{${lines.join(',')}}`,
  ].filter(Boolean)
  return [language || (parts.length > 0 && 'text'), ...parts].filter(Boolean).join(' ')
}

/** Rewrites the options that Hyde does not read as Hugo spells them. */
export function convertFences(body: Body): void {
  if (!/(```|~~~).*(\{|katex)/.test(body.text)) return
  body.edit(
    body.nodes('code').flatMap((node) => {
      const { start } = rangeOf(node)
      const { end } = body.lineAround(start)
      const [, fence, typed = '', braces = ''] =
        /^(\s*(?:`{3,}|~{3,}))[ \t]*([^\s{]*)[ \t]*(\{.*\})?\s*$/.exec(body.slice({ start, end })) ?? []
      const options = readOptions(braces.slice(1, -1))
      const language = typed === 'katex' ? 'math' : typed
      const differs =
        language !== typed ||
        (options.size > 0 && (typed === '' || [...options.keys()].some((key) => !key.startsWith('lineno'))))
      return fence && differs ? [{ start, end, text: fence + fenceInfo(language, options) }] : []
    }),
  )
}
