import { posix } from 'node:path'
import { escapeHtml } from '@hyde/core'
import { type Arguments, codeBlock, container, dedent, htmlTag } from '../../../text/markdown.ts'
import { inRoot } from '../site/config.ts'
import type { Entry } from '../site/entries.ts'
import { encoded } from '../site/permalinks.ts'
import type { Site } from '../site/site.ts'
import { player } from './embeds.ts'
import { toHtml } from './filters.ts'
import type { Includes } from './includes.ts'
import type { Call, Templates } from './templates.ts'

const ARGUMENT = /(?:([\w-]+)\s*(?:=|:(?!\/\/))\s*)?(?:"([^"]*)"|'([^']*)'|([^\s,]+))/g
/** These fill the `<head>`, or make a contents list. */
const WITHOUT_TEXT = /^(seo|feed_meta|toc|last_modified_at)$/

/** Jekyll's own tags and those of well-known plugins. Any other becomes a container. */
export function tagRenderer(site: Site, includes: Includes): (call: Call, templates: Templates) => string {
  const targets = linkTargets(site)
  return (call, templates) => {
    const { name, content } = call
    if (/^include(_relative|_cached)?$/.test(name)) return includes.render(call, templates)
    if (WITHOUT_TEXT.test(name) && content === undefined) return ''
    const markup = templates.render(call.args, call.context)
    if (name === 'link' || name === 'post_url') return link(templates, name, markup, targets)
    const args = argumentsOf(markup)
    const known = content === undefined ? embed(name, args) : block(templates, name, markup, content)
    if (known !== undefined) return known
    const plugin = site.source.firstFile([inRoot(site.config, '_plugins', `${name}.rb`)])
    return templates.marks.add({ name, args, definedIn: plugin }, content)
  }
}

function argumentsOf(markup: string): Arguments {
  let position = 0
  return Object.fromEntries(
    [...markup.matchAll(ARGUMENT)].map(([, key, double, single, bare]) => [
      key ?? position++,
      double ?? single ?? bare,
    ]),
  )
}

function linkTargets({ entries }: Site): Map<string, Entry> {
  const names = entries.flatMap((entry): [string, Entry][] => {
    if (entry.collection !== 'posts') return [[`link ${entry.path}`, entry]]
    const name = `post_url ${posix.parse(entry.path).name}`
    return [`link ${entry.path}`, name].map((key) => [key, entry])
  })
  return new Map(names)
}

function link({ site, run, report }: Templates, name: string, markup: string, targets: Map<string, Entry>): string {
  const path = markup.trim().replace(/^["']?\/?|["']$/g, '')
  run.linked = targets.get(`${name} ${name === 'link' ? path : posix.basename(path)}`)
  if (run.linked) return encoded(run.linked.url)
  if (!site.source.isFile(inRoot(site.config, path)))
    report('link', 'This tag names a file that does not exist.', `${name} ${markup}`, 'Correct the link.')
  return encoded(`/${path}`)
}

function embed(name: string, args: Arguments): string | undefined {
  const values = Object.values(args).map(String)
  const [first = '', second] = values
  if (name === 'gist') {
    const src = `https://gist.github.com/${first}.js${second ? `?file=${encodeURIComponent(second)}` : ''}`
    return `${htmlTag('script', { src })}</script>`
  }
  if (/^(twitter|tweet)$/.test(name) && /^https?:/.test(first))
    return `${htmlTag('a', { href: first })}${escapeHtml(first)}</a>`
  if (name === 'avatar' && args[0]) {
    const size = args.size ?? 40
    return htmlTag('img', { src: `https://github.com/${first}.png?size=${size}`, alt: first, width: size })
  }
  const at = /^(img|image)$/.test(name) ? values.findIndex((value) => /^(\/|https?:)\S+\.\w+/.test(value)) : -1
  if (at === -1) return player(name, first)
  const [width] = values.slice(at + 1).filter((value) => /^\d+$/.test(value))
  const alt = values.slice(at + 1).filter((value) => !/^\d+$/.test(value))
  return htmlTag('img', {
    src: values[at],
    alt: alt.join(' '),
    width,
    class: values.slice(0, at).join(' ') || undefined,
  })
}

function block({ marks }: Templates, name: string, markup: string, content: string): string | undefined {
  const code = (info: string): string => {
    const text = marks.withFallbacks(content).replace(/^[ \t]*\n+|\s+$/g, '')
    // A fence in a list gets the list's indentation again.
    const markdown = codeBlock(/\n[ \t]+$/.test(content) ? dedent(text) : text, info)
    return marks.add({ markdown, fallback: `<pre><code>${escapeHtml(text)}</code></pre>`, leavesHtml: true })
  }
  const box = (type: string, title = ''): string => {
    const markdown = container(type, dedent(content), title)
    return marks.add({ markdown, fallback: toHtml(`${title}\n\n${content}`), leavesHtml: true })
  }
  const [first = '', ...others] = markup.split(/\s+/)
  if (name === 'highlight') {
    const lines = /(?:mark|hl)_lines="([\d ]+)"/.exec(markup)?.[1]?.trim().replace(/ +/g, ',')
    return code(
      [first, /\blinenos\b/.test(markup) && 'showLineNumbers', lines && `{${lines}}`].filter(Boolean).join(' '),
    )
  }
  if (name === 'codeblock') {
    const title = markup
      .replace(/\s*(lang:\S+|https?:.*)/g, '')
      .replaceAll('"', '')
      .trim()
    const language = /lang:(\S+)/.exec(markup)?.[1] ?? /\.(\w+)$/.exec(title)?.[1] ?? 'text'
    return code(title ? `${language} title="${title}"` : language)
  }
  if (name === 'mermaid') return code(name)
  if (/^(katex|math|latex)$/.test(name))
    return markup === 'display' || content.includes('\n') ? `$$\n${content.trim()}\n$$` : `$$${content}$$`
  if (name === 'details') return box(name, markup)
  if (name === 'tabs') return box(name)
  if (name === 'tab') return box(name, others.join(' ') || first)
  return undefined
}
