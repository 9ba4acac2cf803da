import type { Topic } from '../findings.ts'
import { OLD_URLS_FILE } from '../finish/old-addresses.ts'
import { escapeMarkdown } from '../text/markdown.ts'
import type { Report, ReportedPlace } from './report.ts'

export const REPORT_FILE = 'IMPORT.md'

const HEADINGS: Record<Topic, string> = {
  build: 'Before the site works',
  address: 'Addresses',
  content: 'Content to look at',
  component: 'Components to fill in',
  setting: 'Settings',
  link: 'Dead links',
  note: 'Good to know',
}
/** A terminal gets this many findings of each topic, and this many places of each. */
const SHOWN = { findings: 6, places: 3 }

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`

function summaryOf({ generator, dryRun, imported, addresses, deadLinks, isBuilt }: Report): string[] {
  const { pages, posts, docs, drafts, files, redirects, languages, versions } = imported
  const counts = {
    page: pages,
    post: posts,
    'docs page': docs,
    draft: drafts,
    'other file': files,
    redirect: redirects,
  }
  const parts = Object.entries(counts).flatMap(([name, count]) => (count > 0 ? counted(count, name) : []))
  const scopes = [languages > 1 && counted(languages, 'language'), versions > 1 && counted(versions, 'version')].filter(
    Boolean,
  )
  const lines = [
    `${dryRun ? 'Would import' : 'Imported'} from ${generator}: ${parts.join(', ')}${scopes.length > 0 ? `, in ${scopes.join(' and ')}` : ''}.`,
  ]
  if (dryRun)
    return [...lines, 'Nothing was written, so the site was not built and its addresses and links were not checked.']
  if (!isBuilt || !addresses) return [...lines, 'The site does not build yet.']
  const { kept, redirected, lost } = addresses
  return [
    ...lines,
    `Of ${counted(kept + redirected + lost, 'old address', 'old addresses')}, ${kept} have a page, ${redirected} a redirect and ${lost} nothing. They are listed in ${OLD_URLS_FILE}.`,
    `The site builds${deadLinks === undefined ? '' : `, with ${deadLinks === 0 ? 'no dead link' : counted(deadLinks, 'dead link')}`}.`,
  ]
}

function describe({ file, line, now, value, isInProject }: ReportedPlace, mark: (text: string) => string): string {
  const at = (path: string, number?: number): string => mark(number === undefined ? path : `${path}:${number}`)
  const old = file === undefined ? undefined : at(file, line)
  const isSame = now?.file === file && (now?.line ?? line) === line
  const place =
    now && isSame
      ? old
      : now
        ? `${at(now.file, now.line)}, from ${old}`
        : old && (isInProject ? old : `${old} of the old site`)
  return [place, value && mark(value)].filter(Boolean).join(': ')
}

/** A file's name or text must not steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '?')

export function reportForTerminal(report: Report): string {
  const lines = summaryOf(report)
  // A dry run writes no file that could hold the rest.
  const limit = report.dryRun ? { findings: Infinity, places: Infinity } : SHOWN
  for (const [topic, heading] of Object.entries(HEADINGS)) {
    const findings = report.findings.filter((finding) => finding.topic === topic)
    if (findings.length > 0) lines.push('', heading)
    for (const { message, hint, places } of findings.slice(0, limit.findings)) {
      lines.push(`  ${message}`, ...places.slice(0, limit.places).map((place) => `    ${describe(place, String)}`))
      if (places.length > limit.places) lines.push(`    and ${places.length - limit.places} more`)
      if (hint) lines.push(`    hint: ${hint}`)
    }
    if (findings.length > limit.findings) lines.push(`  and ${findings.length - limit.findings} more`)
  }
  if (!report.dryRun) lines.push('', `The whole report is in ${REPORT_FILE}.`)
  return lines.map(printable).join('\n')
}

function inlineCode(text: string): string {
  const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1)
  return text.includes('`') ? `${fence} ${printable(text)} ${fence}` : `\`${printable(text)}\``
}

/** The places that differ only in their line are told together. */
function runsOf(places: ReportedPlace[]): ReportedPlace[][] {
  const runs = new Map<string, ReportedPlace[]>()
  for (const place of places) {
    const key = JSON.stringify([place.file, place.isInProject, place.value])
    if (!runs.get(key)?.push(place)) runs.set(key, [place])
  }
  return [...runs.values()]
}

function describeRun([first = {}, ...others]: ReportedPlace[]): string {
  const lines = others.flatMap(({ now, line }) => (first.now?.line === undefined ? line : now?.line) ?? [])
  return describe(first, inlineCode) + (lines.length > 0 ? ` (also on line ${lines.join(', ')})` : '')
}

export function reportAsMarkdown(report: Report): string {
  const prose = (text: string): string => escapeMarkdown(text).replace(/\s+/g, ' ')
  const lines = [`# Import from ${report.generator}`, '', ...summaryOf(report).map((line) => `- ${line}`), '']
  lines.push(
    'What could not be converted is kept in comments that start with `hyde-import`. Delete this file when you are done.',
  )
  for (const [topic, heading] of Object.entries(HEADINGS)) {
    const findings = report.findings.filter((finding) => finding.topic === topic)
    if (findings.length > 0) lines.push('', `## ${heading}`, '')
    for (const { message, hint, places } of findings) {
      lines.push(`- ${topic === 'note' ? '' : '[ ] '}${prose(hint ? `${message} ${hint}` : message)}`)
      for (const run of runsOf(places)) lines.push(`  - ${describeRun(run)}`)
    }
  }
  return `${lines.join('\n')}\n`
}
