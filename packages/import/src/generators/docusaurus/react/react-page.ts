import { JsxElement, reportUnknowns, type Scripts } from '../../../script/index.ts'
import { Matter } from '../../../source/matter.ts'
import type { PageFile } from '../../../source/page-file.ts'
import { Body } from '../../../text/body.ts'
import { plainLink } from '../links.ts'
import { SITE_ALIAS, type Site } from '../site.ts'
import { takeLanding } from './landing.ts'
import { elementsIn, Rendering } from './render.ts'
import { toMarkdown } from './to-markdown.ts'

export interface ReactPage extends PageFile {
  /** Set if all that it does is to send the reader elsewhere. */
  redirect?: string
  /** The Markdown files that it shows. */
  includes: string[]
}

/** The Markdown page that stands for a React one. Its links start at `file`. */
export function readReactPage(site: Site, scripts: Scripts, script: string, file: string, isHome: boolean): ReactPage {
  const rendering = new Rendering(scripts)
  const children = rendering.render(new JsxElement('Page', scripts.exportsOf(script).default, {}, { file: script }))
  const { redirect, ...head } = rendering.head
  const link = (typed: string): string => plainLink(site, file, typed)
  const includes = elementsIn(children).flatMap(({ tag, props }) =>
    tag === 'include' ? String(props.src).slice(SITE_ALIAS.length) : [],
  )
  const matter = new Matter()
  for (const [key, value] of Object.entries({ ...head, ...(isHome && takeLanding(children, link)) }))
    matter.set(key, value)
  const text = toMarkdown(children, link)
  if (redirect !== undefined && text === '') return { matter, body: new Body(file, ''), redirect, includes }

  site.findings.add('content', 'This React page is now Markdown, with its text, links and images.', {
    file: script,
    hint: 'Its layout and its behaviour do not come over. Compare it with the old page.',
  })
  reportUnknowns(site.findings, 'a React page', rendering.gaps, 'content')
  return { matter, body: new Body(file, text && `\n${text}\n`), includes }
}
