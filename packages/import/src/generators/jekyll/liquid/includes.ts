import { posix } from 'node:path'
import type { Context } from 'liquidjs'
import type { OldPart } from '../../../old-site.ts'
import { asData, asText, type Data } from '../../../source/data.ts'
import { isPrivate } from '../../../source/source-folder.ts'
import { Body } from '../../../text/body.ts'
import { type Arguments, htmlTag } from '../../../text/markdown.ts'
import { layoutName } from '../layouts.ts'
import { folderOf } from '../site/config.ts'
import { formatOf } from '../site/entries.ts'
import { featureRow, themeEmbed } from './embeds.ts'
import type { Call, Templates } from './templates.ts'

const FILE = /^(?:\{\{.*?\}\}|\S)+/
const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^\s"']+))/gs
const MEDIA = /<(img|iframe|video|audio|svg|script|style|object|embed|form|table)\b|!\[/i
/** Tufte CSS hides this checkbox, with which it folds a margin note. */
const MARGIN_TOGGLE = /<label[^<>]*margin-toggle[^<>]*>[^<>]*<\/label>\s*<input[^<>]*>\s*/g
const TEXT_PARAMETERS = ['content', 'text', 'body', 'message', 'note']
/** Hyde's theme has its own of these. */
const REPLACED = /^(toc|base_path|(disqus|comments|(google[-_])?analytics|mathjax)\w*|JB\/setup)(\.\w+)?$/i
const CHROME = /(^|[/_-])(head|header|footer|foot|nav|navbar|navigation|menu|masthead|sidebar|scripts?|search|share)\b/i

export const visibleText = (html: string): string =>
  html
    .replace(/<(script|style)\b[\s\S]*?<\/\1>|<!--[\s\S]*?-->|<[^<>]*>/gi, ' ')
    .replace(/\s+/g, ' ')
    .trim()

/** Decides for each include whether it stays one, becomes a container, or gives way to what it rendered. */
export class Includes {
  /** The files that stay includes, not yet converted. */
  readonly parts: Map<string, OldPart> = new Map()

  render({ name, args: markup, context }: Call, templates: Templates): string {
    const { site, run, marks } = templates
    const typed = FILE.exec(markup)?.[0] ?? ''
    const file = templates.render(typed, context).replace(/^["']|["']$/g, '')
    const args: Data = {}
    for (const [, key = '', double, single, variable] of markup.slice(typed.length).matchAll(PARAMETER))
      args[key] = variable ? templates.evaluate(variable, context) : (double ?? single)?.replace(/\\(["'])/g, '$1')
    const folder = name === 'include_relative' ? posix.dirname(run.entry.source) : folderOf(site.config, 'includes')
    const path = site.source.normalize(posix.join(folder, file))
    const exists = site.source.isFile(path) && !isPrivate(path)

    if (REPLACED.test(file) || (run.skipsChrome && CHROME.test(file))) {
      if (file === 'base_path') context.bottom().base_path = site.config.origin + site.config.base
      return ''
    }
    if (file === 'feature_row')
      return marks.add({ markdown: featureRow(args, run.entry.data), fallback: '', leavesHtml: true })
    // al-folio's own figure names resized images that only its build makes.
    const embed = (!exists || site.config.theme === 'al-folio') && themeEmbed(file, args, run.entry.data)
    if (embed) return embed
    if (!exists) return themeInclude(file, args, context, templates)

    const text = site.source.text(path)
    const readBefore = run.variables
    run.variables = new Set()
    context.push({ include: args })
    let output: string
    let read: Set<string>
    try {
      output = templates.render(text, context).replace(MARGIN_TOGGLE, ' ')
    } finally {
      context.pop()
      read = run.variables
      run.variables = new Set([...readBefore, ...read])
    }

    if (CHROME.test(file) && layoutName(run.entry) && /<(header|nav|footer|aside)\b/.test(output)) {
      templates.report(
        'note',
        'This include drew a part of the old theme, so it is gone.',
        file,
        'If it held text of yours, copy that into the page.',
      )
      return ''
    }
    const isLooped = context.getSync(['forloop']) !== undefined
    if (output.trim() === '' || isLooped || [...read].some((variable) => variable !== 'page')) return output
    if (Object.keys(args).length > 0) return asContainer(templates, { file, path, args, output })
    // Only what reads the same on every page can be one file for all of them.
    if (read.size > 0 || /\{%-?\s*(assign|capture|if|unless|case|for)\b|\{\{-?\s*(?!site\.|["'\s])/.test(text))
      return output
    if (formatOf(site.config, path) === 'other' || site.entries.some(({ source }) => source === path)) return output
    const onUse = (): void => {
      if (!this.parts.has(path)) this.parts.set(path, { source: path, body: new Body(path, text) })
    }
    return marks.add({ markdown: `<!-- @include: /${path} -->`, fallback: output, onUse })
  }
}

/** An include that the site lacks is in its theme's gem. In a loop over pages, it is the card of the current one. */
function themeInclude(file: string, args: Data, context: Context, { marks, site }: Templates): string {
  const { url, title } = asData(context.getSync(['forloop']) ? (args.post ?? context.getSync(['post'])) : undefined)
  if (url) return `<p>${htmlTag('a', { href: site.config.base + url })}${title}</a></p>`
  return marks.add({ name: file, args: scalarsOf(args) })
}

const scalarsOf = (args: Data): Arguments =>
  Object.fromEntries(Object.entries(args).filter(([, value]) => typeof value !== 'object')) as Arguments

interface Rendered {
  file: string
  path: string
  args: Data
  output: string
}

/** A container's first view shows only its arguments, so an include that adds media or words of its own is rendered. */
function asContainer({ marks }: Templates, { file, path, args, output }: Rendered): string {
  const lettersIn = (text: string): number => visibleText(text).replace(/[^\p{L}]/gu, '').length
  const key = TEXT_PARAMETERS.find((name) => asText(args[name]))
  const hasOwnWords = lettersIn(output) > lettersIn(Object.values(args).join(' ')) + 20
  const isInline = /^\s*(<(span|a|i|b|em|strong|code|kbd|abbr|sup|label)\b|[^<\s>])/i.test(output)
  const isPlain = Object.values(args).every((value) => typeof value !== 'object')
  if (hasOwnWords || isInline || !isPlain || MEDIA.test(output) || (!key && output.includes('href='))) return output
  const others = scalarsOf({ ...args, ...(key && { [key]: undefined }) })
  return marks.add(
    { name: file, args: others, definedIn: path, fallback: output },
    key && `\n${String(args[key]).trim()}\n`,
  )
}
