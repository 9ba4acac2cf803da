import type { OldPart } from '../../old-site.ts'
import { Body } from '../../text/body.ts'
import { codeBlock } from '../../text/markdown.ts'
import { isWholeDocument, keepAsHtml } from './html-fragment.ts'
import { keepHtmlTogether } from './kramdown/html-blocks.ts'
import { convertKramdown } from './kramdown/index.ts'
import { collectionList, GENERAL_LAYOUT, layoutName, listOfLayout, ownLayout, reportListingLayout } from './layouts.ts'
import { expandLiquid } from './liquid/expand.ts'
import { Includes, visibleText } from './liquid/includes.ts'
import { MARK } from './liquid/marks.ts'
import { placeMarks } from './liquid/place-marks.ts'
import { newRun } from './liquid/run.ts'
import { tagRenderer } from './liquid/tags.ts'
import { Templates } from './liquid/templates.ts'
import { type PostList, PostLists, postsContainer } from './post-lists.ts'
import { type Entry, formatOf, isPlainText } from './site/entries.ts'
import type { Site } from './site/site.ts'

export interface Converted {
  body: Body
  /** Whether it is a whole HTML document, which Hyde publishes as it is. */
  isDocument: boolean
  lists: PostList[]
}

/** Turns the text of pages into Hyde's Markdown: first Liquid, then kramdown, in the order in which Jekyll ran them. */
export class Bodies {
  readonly templates: Templates
  readonly #site: Site
  readonly #includes = new Includes()
  readonly #lists: PostLists
  hasMath = false

  constructor(site: Site) {
    this.#site = site
    this.templates = new Templates(site, tagRenderer(site, this.#includes))
    this.#lists = new PostLists(this.templates)
  }

  convert(entry: Entry, { isDocs }: { isDocs: boolean }): Converted {
    const layoutList = listOfLayout(this.#site, entry)
    const documents = collectionList(this.#site, entry)
    const layout = layoutList || documents ? undefined : this.#layoutAsBody(entry)
    const body = layout ?? entry.body
    const run = newRun(entry, { skipsChrome: layout !== undefined })
    const units = entry.data.render_with_liquid === false ? [] : expandLiquid(body, run, this.templates, this.#lists)
    const lists = units.flatMap(({ list }) => (list ? [list] : []))
    const isHtml = entry.format === 'html' || layout !== undefined
    if (isHtml && isWholeDocument(this.#flatten(body.text))) {
      body.edit([{ start: 0, end: body.text.length, text: this.#flatten(body.text).trimStart() }])
      return { body, isDocument: true, lists: [] }
    }
    if (isPlainText(entry) && !isHtml) {
      const text = this.#flatten(body.text).replace(/^\n+|\s+$/g, '')
      body.edit([{ start: 0, end: body.text.length, text: `\n${codeBlock(text, 'text')}\n` }])
      return { body, isDocument: false, lists: [] }
    }
    this.#finish(body, { isHtml, isDocs })
    if (!layout && !layoutList && !documents) reportListingLayout(this.#site, entry)
    const added = layoutList && lists.length === 0 ? postsContainer(layoutList) : documents
    if (added) {
      const end = body.text.trimEnd().length
      body.edit([{ start: end, end: body.text.length, text: `${end > 0 ? '\n\n' : '\n'}${added}\n` }])
      if (layoutList) lists.push(layoutList)
    }
    return { body, isDocument: false, lists }
  }

  /** The includes that stay includes. Converting one may add further ones. */
  parts(): OldPart[] {
    const [entry] = this.#site.entries
    for (const { source, body } of entry ? this.#includes.parts.values() : []) {
      const format = formatOf(this.#site.config, source)
      expandLiquid(body, newRun({ ...(entry as Entry), source, format }), this.templates, this.#lists)
      this.#finish(body, { isHtml: false, isDocs: true })
    }
    return [...this.#includes.parts.values()]
  }

  #finish(body: Body, { isHtml, isDocs }: { isHtml: boolean; isDocs: boolean }): void {
    if (isHtml) {
      const inlined = [...body.text.matchAll(MARK)].flatMap(({ 0: text, 1: closes, 2: number, index }) => {
        const mark = this.templates.marks.at(Number(number))
        const isInclude = !closes && mark && 'markdown' in mark && !mark.leavesHtml
        return isInclude ? [{ start: index, end: index + text.length, text: this.#flatten(text) }] : []
      })
      body.edit(inlined)
      keepAsHtml(body)
    }
    placeMarks(body, this.templates)
    if (isHtml) keepHtmlTogether(body)
    else if (convertKramdown(body, this.#site, { isDocs })) this.hasMath = true
  }

  #flatten(text: string): string {
    return this.templates.marks.withFallbacks(text)
  }

  /** A page without text is drawn by its layout, mostly from front matter or data. */
  #layoutAsBody(entry: Entry): Body | undefined {
    const name = layoutName(entry)
    if (entry.text.replace(/<!--[\s\S]*?-->/g, '').trim() !== '' || entry.collection === 'posts') return undefined
    if (name === undefined || GENERAL_LAYOUT.test(name)) return undefined
    const layout = ownLayout(this.#site, entry)
    const html = layout && this.templates.tryToRender(layout.text, newRun(entry, { skipsChrome: true }))
    const place = { file: entry.source, line: entry.matter.lineOf('layout'), value: name }
    if (!layout || !html || isWholeDocument(html) || visibleText(html) === '') {
      this.#site.findings.add('content', 'This page has no text of its own, and its layout did not come over.', {
        ...place,
        hint: 'Write the page, or give it a layout of your own.',
      })
      return undefined
    }
    this.#site.findings.add('content', 'This page had no text of its own, so it now holds what its layout showed.', {
      ...place,
      hint: 'Check how it looks, since the styles of the old theme are gone.',
    })
    return new Body(entry.source, `${entry.text}${layout.text.replace(/\{\{-?\s*content\s*-?\}\}/g, '')}`)
  }
}
