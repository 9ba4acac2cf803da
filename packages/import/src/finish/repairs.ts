import type { HydeError } from '@hyde/core'
import type { Findings } from '../findings.ts'
import { REDIRECTS_FILE } from '../plan/config-files.ts'
import { splitPage } from '../source/page-file.ts'
import { codeBlock, keptAsComment } from '../text/markdown.ts'
import type { ProjectFolder } from './project-folder.ts'

/** How to take a fault out of one kind of file. Each gives nothing where it cannot. */
interface Remedy {
  forLine(line: string): string | undefined
  forFile?(text: string, file: string, findings: Findings): string | undefined
  /** What `forFile` does, for the report. */
  outcome?: string
}

const edgeComment = (original: string): string =>
  `{{-- hyde-import: ${original.trim().replaceAll('--}}', '-- }}')} --}}`
const cssComment = (original: string): string => `/* hyde-import: ${original.trim().replaceAll('*/', '* /')} */`
const isBalanced = (line: string, open: string, close: string): boolean =>
  line.split(open).length === line.split(close).length

/** A tag that opens a block must stay, or its `@end` would close another. */
const HARMLESS_TAGS: Record<string, string> = {
  if: '@if(false)',
  unless: '@if(false)',
  elseif: '@elseif(false)',
  each: '@each(item in [])',
}
/** A layout or a component that is taken out still shows what it was given. */
const PASS_THROUGH = "{{{ typeof $slots === 'undefined' ? '' : await $slots.main() }}}\n"

const EDGE: Remedy = {
  forLine(line) {
    if (!isBalanced(line, '{{', '}}') || !isBalanced(line, '(', ')') || /^(\{\{--.*--\}\}|@end|@else)$/.test(line))
      return undefined
    const [, tag] = /^@(?!include|let\b|assign|eval)(\w+)/.exec(line) ?? []
    if (tag === undefined) return edgeComment(line)
    return Object.values(HARMLESS_TAGS).includes(line)
      ? undefined
      : `${edgeComment(line)}\n${HARMLESS_TAGS[tag] ?? '@if(true)'}`
  },
  forFile(text, file, findings) {
    const { matter, body } = splitPage(text, file, findings)
    const isPage = file.startsWith('_pages/')
    if (isPage) matter.set('layout', 'hyde::layouts/page')
    const [first = '', ...others] = body.text.split('--}}\n')
    const isTakenOut = first.startsWith('{{-- hyde-import:') && others.join() === (isPage ? '' : PASS_THROUGH)
    return isTakenOut ? undefined : `${matter}${edgeComment(body.text)}\n${isPage ? '' : PASS_THROUGH}`
  },
  outcome: 'This template is now a comment',
}

const MARKDOWN: Remedy = {
  forLine: (line) => (line.includes('hyde-import:') ? undefined : keptAsComment(line.replace(/<!--|-->/g, ''))),
  forFile(text, file, findings) {
    const { matter, body } = splitPage(text, file, findings)
    // As code, the text is still there to read, and the page keeps its address.
    return /^`+md hyde-import\n/.test(body.text) ? undefined : `${matter}${codeBlock(body.text, 'md hyde-import')}\n`
  },
  outcome: "This page's text is now a code block",
}

const CSS: Remedy = {
  forLine(line) {
    const repaired = line.replace(/(?<!hyde-import: )@(apply|import|plugin|config)\b[^;{}]*;?/g, cssComment)
    return repaired === line ? undefined : repaired
  },
  forFile: (text) => (/^\/\* hyde-import:[^*]*(\*[^/][^*]*)*\*\/\n$/.test(text) ? undefined : `${cssComment(text)}\n`),
  outcome: 'This style sheet is now a comment',
}

const SCRIPT: Remedy = {
  forLine: (line) => (/^import\b.*['"];?$/.test(line) ? `// hyde-import: ${line}` : undefined),
  forFile: (text) =>
    text.startsWith('// hyde-import:\n') ? undefined : `// hyde-import:\n${text.replace(/^(?=.)/gm, '// ')}`,
  outcome: 'This script is now a comment',
}

const REDIRECTS: Remedy = { forLine: (line) => (/^['"`]/.test(line) ? `// hyde-import: ${line}` : undefined) }

function remedyFor(file: string): Remedy | undefined {
  if (file === REDIRECTS_FILE) return REDIRECTS
  if (/^resources\/assets\/.*\.[jt]s$/.test(file)) return SCRIPT
  return file.endsWith('.edge') ? EDGE : file.endsWith('.md') ? MARKDOWN : file.endsWith('.css') ? CSS : undefined
}

/**
 * Takes what stops the build out of the imported files, and keeps it as a comment. It tells whether it changed anything.
 * With `isLastTry`, it takes out whole files, since they may have more faults than there are rounds left.
 */
export function repair(
  errors: readonly HydeError[],
  project: ProjectFolder,
  findings: Findings,
  isLastTry: boolean,
): boolean {
  let hasChanged = false
  const done = new Set<string>()
  // From the end, so that a repair moves no line that another error names.
  for (const { file, line, message, hint } of errors.toSorted((a, b) => (b.line ?? 0) - (a.line ?? 0))) {
    const remedy = file !== undefined && project.written.has(file) ? remedyFor(file) : undefined
    if (!file || !remedy || done.has(file) || done.has(`${file}:${line}`)) continue
    const text = project.read(file)
    const byLine =
      line === undefined || (isLastTry && remedy === EDGE) ? undefined : withoutLine(text, line, remedy, findings)
    const repaired = byLine ?? remedy.forFile?.(text, file, findings)
    if (repaired === undefined || repaired === text) continue
    project.put(file, repaired)
    done.add(byLine === undefined ? file : `${file}:${line}`)
    hasChanged = true
    const outcome = byLine === undefined ? remedy.outcome : 'This line is now a comment'
    const details = { file, line, value: message, hint, isInProject: true }
    findings.add(byLine === undefined ? 'build' : 'content', `${outcome}, since it stopped the build.`, details)
  }
  return hasChanged
}

function withoutLine(text: string, number: number, remedy: Remedy, findings: Findings): string | undefined {
  const lines = text.split('\n')
  const line = lines[number - 1] ?? ''
  const isInBody = number >= (splitPage(text, '', findings).body.placeOf(0).line ?? 1)
  const repaired = isInBody && line.trim() !== '' ? remedy.forLine(line.trim()) : undefined
  const indent = line.slice(0, line.search(/\S/))
  return repaired && lines.with(number - 1, repaired.replace(/^/gm, indent)).join('\n')
}
