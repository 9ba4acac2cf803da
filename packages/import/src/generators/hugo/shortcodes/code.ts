import { posix } from 'node:path'
import { codeBlock, keptAsComment } from '../../../text/markdown.ts'
import { fenceInfo, readOptions } from '../syntax/fences.ts'
import { wholeOf } from './tokenizer.ts'
import type { Converter, Use } from './use.ts'

const highlight: Converter = (use) => {
  if (!use.shortcode.close) return undefined
  const options = new Map([...Object.entries(use.shortcode.args), ...readOptions(use.get(1, 'options') ?? '')])
  const code = use.inner
  const isInline = options.has('hl_inline') || (!use.standsAlone && !code.includes('\n'))
  if (!isInline) return use.asBlock(codeBlock(code, fenceInfo(use.get(0, 'lang', 'language', 'type') ?? '', options)))
  return use.asText(code.includes('`') ? `\`\` ${code} \`\`` : `\`${code}\``)
}

const math: Converter = (use) => {
  use.context.packages.add('@hyde/math')
  const typed = use.inner.trim()
  // Without content, it only loads the scripts for the page.
  if (typed === '') return use.asText('')
  if (/\$|^\\[([]/.test(typed)) return use.around('', '')
  const isDisplay = use.isOn('display') || use.get(0) === 'display' || (use.standsAlone && use.typed.includes('\n'))
  return (isDisplay && use.asBlock(`$$\n${typed}\n$$`)) || use.asText(`$${typed.replace(/\s*\n\s*/g, ' ')}$`)
}

/** Hugo gave this to the browser as it was, whereas Markdown would end it at a blank line. */
const rawHtml: Converter = (use) => {
  if (!use.shortcode.close) return undefined
  const { inner } = use
  if (use.shortcode.children.length > 0 || !use.standsAlone || !inner.startsWith('<')) return use.around('', '')
  return use.asHtml(inner.replace(/<pre\b[\s\S]*?<\/pre>/gi, (pre) => pre.replace(/\n(?=[ \t]*\n)/g, '&#10;')))
}

/** The source that a shortcode names. Themes look beside the page, among the content and from the site's folder. */
export function fileNamed(use: Use): string | undefined {
  const name = use.get('file', 'path', 'src', 'filename', 'page', 0)
  if (name === undefined) return undefined
  const { site, references } = use.context
  const mounts = [...site.mounts('content'), ...site.mounts('assets'), ...site.mounts('static')]
  const folders = [
    ...(name.startsWith('/') ? [] : [posix.dirname(use.body.file)]),
    '',
    ...mounts.map(({ source }) => source),
  ]
  const file = site.source.firstFile(folders.map((folder) => posix.join(folder, `./${name}`)))
  const page = file === undefined ? references.find(name, use.page) : undefined
  return file ?? (page?.hasFile ? page.source : undefined)
}

export const pathFrom = (use: Use, file: string): string =>
  posix.relative(`/${posix.dirname(use.body.file)}`, `/${file}`).replace(/^(?!\.\.\/)/, './')

const include: Converter = (use) => {
  const file = use.shortcode.close ? undefined : fileNamed(use)
  if (file === undefined) return undefined
  const language = use.get('lang', 'language')
  const isText = /\.(md|markdown|html?)$/i.test(file) && !/code/i.test(use.shortcode.name)
  if (use.isOn('code') || language || !isText)
    return use.asBlock(`<<< ${pathFrom(use, file)}${language ? `{${language}}` : ''}`)
  use.context.included.set(file, use.page)
  return use.asText(`<!-- @include: ${pathFrom(use, file)} -->`)
}

export const INCLUDES = ['include', 'readfile', 'read-file', 'includefile', 'include-file', 'mdimporter', 'code']

export const CODE: Record<string, Converter> = {
  ...Object.fromEntries(INCLUDES.map((name) => [name, include])),
  highlight,
  mermaid: (use) => use.shortcode.close && use.asBlock(codeBlock(use.inner.trim(), 'mermaid')),
  katex: math,
  math,
  rawhtml: rawHtml,
  raw: rawHtml,
  html: rawHtml,
  unsafe: rawHtml,
  // Hugo left this text out of the output, so its author should know that it is there now.
  comment: (use) => {
    use.context.site.findings.add(
      'note',
      'A "comment" shortcode is now an HTML comment, which the source of the page shows.',
      use.place,
    )
    return [{ ...wholeOf(use.shortcode), text: keptAsComment(use.inner) }]
  },
}
