import type { HydeError } from '@hyde/core'
import type { Findings } from '../findings.ts'
import { REDIRECTS_FILE } from '../plan/config-files.ts'
import { splitPage } from '../source/page-file.ts'
import { keptAsComment } from '../text/markdown.ts'
import type { ProjectFolder } from './project-folder.ts'

const edgeComment = (original: string): string =>
  `{{-- hyde-import: ${original.trim().replaceAll('--}}', '-- }}')} --}}`

/** A line that can go without leaving a block open or a tag half written. */
const standsByItself = (line: string): boolean =>
  !/hyde-import:|^\s*@(?!include|!|let|assign|eval)\w/.test(line) &&
  line.split('{{').length === line.split('}}').length &&
  line.split('(').length === line.split(')').length

/**
 * Takes what stops the build out of the imported files, and keeps it as a comment. It tells whether it changed anything.
 * With `isLastTry`, a template is taken out whole.
 */
export function repair(
  errors: readonly HydeError[],
  project: ProjectFolder,
  findings: Findings,
  isLastTry: boolean,
): boolean {
  let hasChanged = false
  const seen = new Set<string>()
  for (const { file, line, message, hint } of errors) {
    if (file === undefined || !project.written.has(file) || seen.has(`${file}:${line}`) || seen.has(file)) continue
    const text = project.read(file)
    const byLine =
      line === undefined || (isLastTry && file.endsWith('.edge')) ? undefined : withoutLine(file, text, line, findings)
    const repaired = byLine ?? (seen.has(`${file}:`) ? undefined : withoutAll(file, text, findings))
    if (repaired === undefined || repaired === text) continue
    project.put(file, repaired)
    seen.add(byLine === undefined ? file : `${file}:${line}`).add(`${file}:`)
    hasChanged = true
    const done =
      byLine !== undefined
        ? 'This line is now a comment'
        : file.endsWith('.edge')
          ? 'This template is now a comment'
          : 'This page is now a draft'
    findings.add(byLine === undefined ? 'build' : 'content', `${done}, since it stopped the build. ${message}`, {
      file,
      line,
      hint,
      isInProject: true,
    })
  }
  return hasChanged
}

function withoutLine(file: string, text: string, number: number, findings: Findings): string | undefined {
  const lines = text.split('\n')
  const line = lines[number - 1] ?? ''
  const isInBody = (): boolean => number >= (splitPage(text, file, findings).body.placeOf(0).line ?? 1)
  const comment =
    file === REDIRECTS_FILE
      ? line.startsWith('  ') && `// ${line.trim()}`
      : file.endsWith('.edge')
        ? isInBody() && standsByItself(line) && edgeComment(line)
        : file.endsWith('.md') &&
          isInBody() &&
          !line.includes('hyde-import:') &&
          keptAsComment(line.replace(/<!--|-->/g, ''))
  return comment && line.trim() ? lines.with(number - 1, /^\s*/.exec(line)?.[0] + comment).join('\n') : undefined
}

function withoutAll(file: string, text: string, findings: Findings): string | undefined {
  if (!/\.(md|edge)$/.test(file)) return undefined
  const { matter, body } = splitPage(text, file, findings)
  if (file.endsWith('.md')) {
    matter.set('draft', true)
    return String(matter) + body.text
  }
  if (file.startsWith('_pages/')) matter.set('layout', 'hyde::layouts/page')
  // A layout or a component still shows what it was given.
  const rest = file.startsWith('_pages/') ? '' : "{{{ typeof $slots === 'undefined' ? '' : await $slots.main() }}}\n"
  return body.text.startsWith('{{-- hyde-import:') &&
    body.text.endsWith(`--}}\n${rest}`) &&
    body.text.split('--}}').length === 2
    ? undefined
    : `${matter}${edgeComment(body.text)}\n${rest}`
}
