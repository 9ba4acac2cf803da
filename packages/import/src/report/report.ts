import { compareNaturally } from '@hyde/core'
import { type Finding, TOPICS, type Topic } from '../findings.ts'
import type { Outcome } from '../finish/index.ts'
import type { PageKind } from '../old-site.ts'
import { headOf, type Plan } from '../plan/index.ts'
import { lineAt } from '../source/data.ts'
import type { SourceFolder } from '../source/source-folder.ts'

export interface ReportedPlace {
  /** From the folder that was imported, or with `isInProject` from the project. */
  file?: string
  line?: number
  isInProject?: boolean
  /** Where that file and line are in the project. */
  now?: { file: string; line?: number }
  value?: string
}

export interface ReportedFinding {
  topic: Topic
  message: string
  hint?: string
  places: ReportedPlace[]
}

/** What `--json` prints. */
export interface Report extends Partial<Outcome> {
  generator: string
  dryRun: boolean
  imported: Record<'pages' | 'posts' | 'docs' | 'drafts' | 'files' | 'redirects' | 'languages' | 'versions', number>
  packages: { needed: string[]; missing: string[] }
  findings: ReportedFinding[]
  /** From the project root. A dry run lists what it would write. */
  written: string[]
}

export function countImported({ pages, otherFiles, redirects, site }: Plan): Report['imported'] {
  const published = pages.filter(({ old }) => !old.isDraft)
  const count = (kind: PageKind): number => published.filter((page) => page.kind === kind).length
  return {
    pages: count('page'),
    posts: count('post'),
    docs: count('docs'),
    drafts: pages.length - published.length,
    files: otherFiles.length,
    redirects: redirects.targets.size,
    languages: site.languages?.all.length || 1,
    versions: new Set([undefined, ...pages.map(({ version }) => version)]).size,
  }
}

/** Joins findings with one message, and puts the most important first: by topic, then by how often they occur. */
export function groupFindings(findings: Finding[], plan: Plan, source: SourceFolder): ReportedFinding[] {
  const locate = locator(plan)
  const groups = new Map<string, ReportedFinding>()
  for (const { topic, message, hint, file, line, value, isInProject } of findings) {
    const group = groups.get(`${topic} ${message} ${hint}`) ?? { topic, message, hint, places: [] }
    groups.set(`${topic} ${message} ${hint}`, group)
    const shown = value?.replace(/\s+/g, ' ').replace(/^(.{200}).+/u, '$1…')
    if (isInProject && file !== undefined) group.places.push({ file, line, isInProject, value: shown })
    else if (file !== undefined) {
      const whole = file.startsWith('/') ? file.slice(1) : source.fromLimit(file)
      group.places.push({ file: whole, line, now: locate(file, line), value: shown })
    } else if (shown !== undefined) group.places.push({ value: shown })
  }
  for (const { places } of groups.values())
    places.sort((a, b) => compareNaturally(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0))
  // A build that fails for want of a package is explained by the first finding of its topic.
  const weight = ({ topic, places }: ReportedFinding): number => (topic === 'build' ? 0 : places.length)
  return [...groups.values()].sort((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic) || weight(b) - weight(a))
}

function locator({ projectFiles, documents }: Plan): (file: string, line?: number) => ReportedPlace['now'] {
  const paths = new Map(projectFiles.map(({ source, path }) => [source, path]))
  const texts = new Map(documents.map((document) => [document.source, document]))
  return (source, line) => {
    const document = texts.get(source)
    const file = document?.file ?? paths.get(source)
    const before = line === undefined ? undefined : document?.body.linesBefore(line)
    const head = before !== undefined && document?.page ? headOf(document.page) : ''
    return file === undefined
      ? undefined
      : { file, line: before === undefined ? undefined : lineAt(head, head.length) + before }
  }
}
