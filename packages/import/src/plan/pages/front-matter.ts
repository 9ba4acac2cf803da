import { HydeError, type HydePage } from '@hyde/core'
import type { Findings } from '../../findings.ts'
import type { PageKind } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import { Matter } from '../../source/matter.ts'
import type { Trial } from '../trial.ts'
import { identifierOf, type NewPage } from './new-page.ts'

const USUAL_LAYOUTS: Record<PageKind, string[]> = {
  page: ['default', 'page', 'home'],
  post: ['default', 'post'],
  docs: ['default', 'docs', 'home'],
}

export interface MatterContext {
  trial: Trial
  findings: Findings
  /** The files that the reader brings, among which may be layouts. */
  projectPaths: ReadonlySet<string>
}

/** Makes a page's front matter one that Hyde takes, and that means to Hyde what it meant to the old generator. */
export function mendFrontMatter(page: NewPage, context: MatterContext): void {
  const { matter, isDraft = false, source } = page.old
  dropForeignLayout(page, context)
  let parsed = parseOrSetAside(page, context)
  if (parsed.isDraft !== isDraft) {
    if (isDraft) matter.set('draft', true)
    else {
      const place = { file: source, line: matter.lineOf(matter.keyOf('draft') ?? 'published') }
      context.findings.add(
        'note',
        'The old site published this page though it is marked as a draft, so the mark is removed.',
        place,
      )
      matter.delete('draft', 'published')
    }
    parsed = parseOrSetAside(page, context)
  }
  page.matter = parsed.matter
}

function dropForeignLayout({ old, kind, path }: NewPage, { findings, projectPaths }: MatterContext): void {
  if (old.matter.keyOf('layout') === undefined) return
  const layout = asText(old.matter.get('layout')) ?? ''
  const view = layout.replaceAll('.', '/')
  const isOurs = ['', 'layouts/'].some((folder) => projectPaths.has(`resources/views/${folder}${view}.edge`))
  if (isOurs || layout.startsWith('hyde::') || (USUAL_LAYOUTS[kind].includes(layout) && !path.endsWith('.html'))) return
  old.matter.delete('layout')
  if (!layout || /^(default|page|post|single|docs?)$/.test(layout)) return
  findings.add('note', "The old theme's layouts do not come over, so pages that named one have Hyde's.", {
    value: layout,
    hint: 'To have such a layout again, write it in resources/views/layouts.',
  })
}

/** A key that Hyde rejects gets another name, under which views can still read it. */
function parseOrSetAside(page: NewPage, { trial, findings }: MatterContext): HydePage {
  const { matter, source } = page.old
  const attempt = (text: string): HydePage | HydeError => {
    try {
      return trial.parse(page.kind, identifierOf(page), text)
    } catch (error) {
      return HydeError.from(error)
    }
  }
  const asTyped = attempt(String(matter))
  if (!(asTyped instanceof HydeError)) return asTyped

  // A post's name may start with a date that does not exist.
  if (attempt('') instanceof HydeError) page.path = page.path.replace(/(\d{4})-(\d\d)-(\d\d)-(?=[^/]*$)/, '$1$2$3-')
  const kept = new Matter()
  for (const [key, value] of Object.entries(matter.data)) {
    kept.set(key, value)
    const fault = attempt(String(kept))
    if (!(fault instanceof HydeError)) continue
    const newKey = `old_${key.replaceAll('.', '_')}`
    findings.add('content', `Hyde does not take this "${key}", so it is now "${newKey}". ${fault.message}`, {
      file: source,
      line: matter.lineOf(key),
      hint: fault.hint,
    })
    kept.delete(key)
    matter.rename(key, newKey)
  }
  const mended = attempt(String(matter))
  if (!(mended instanceof HydeError)) return mended
  matter.forgetSpelling()
  return trial.parse(page.kind, identifierOf(page), String(matter))
}
