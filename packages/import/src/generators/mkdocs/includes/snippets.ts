import { posix } from 'node:path'
import { asTexts } from '../../../source/data.ts'
import type { Body } from '../../../text/body.ts'
import { dedent } from '../../../text/markdown.ts'
import { isOn } from '../config.ts'
import type { Site } from '../site.ts'
import { byLines, type Inclusion, type InclusionFinder } from './inclusion.ts'

const ONE = /(?<=^[ \t]*)-+8<-+[ \t]+(?:"(.+)"|'(.+)')[ \t]*$/gm
const MANY = /(?<=^[ \t]*)-+8<-+\n((?:.*\n)*?)[ \t]*-+8<-+$/gm
const SECTION_MARK = /^.*?(?<![;-])-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\].*\n?/gim
const PATH = /^(.*?)(?::(-?\d*(?::-?\d*)?(?:,-?\d*(?::-?\d*)?)*)|:([a-z][\w-]*))?$/i

export function snippetFile(path: string, from: string, { source, config }: Site): string | undefined {
  const bases = asTexts(config.extensions.get('pymdownx.snippets')?.base_path ?? '.').map((base) =>
    base.replace('$config_dir', '.').replace('$docs_dir', config.docs).replace('$page_dir', posix.dirname(from)),
  )
  // A base path may also name the one file that it allows.
  const candidates = bases.map((base) => `${source.isFile(base) ? posix.dirname(base) : base}/${path}`)
  const found = source.firstFile(candidates)
  return found && source.normalize(found)
}

/** `--8<-- "file"`, and a list of files between two `--8<--`. */
export const findSnippets: InclusionFinder = (body, site) => {
  const options = site.config.extensions.get('pymdownx.snippets')
  if (!options || !body.text.includes('8<-')) return []
  const named = (typed: string, start: number, end: number): Inclusion => {
    if (typed.startsWith(';')) return { start, end, typed, files: [body.file], select: () => '' }
    const [, path = '', numbers, section] = PATH.exec(typed.trim()) ?? []
    const file = snippetFile(path.trim(), body.file, site)
    const ranges = (numbers ? numbers.split(',') : []).map((range): [number, number | undefined] => {
      const [first, last] = range.split(':')
      return [Number(first || 1) || 1, last ? Number(last) : undefined]
    })
    const part = section ? { select: (text: string) => sectionOf(text, section) } : byLines(ranges)
    const { select } = part
    const dedented = select && isOn(options.dedent_subsections) && { select: (text: string) => dedent(select(text)) }
    return { start, end, typed, files: file ? [file] : [], ...part, ...dedented }
  }
  const single = [...body.text.matchAll(ONE)].map(({ 0: line, 1: double, 2: quoted, index }) =>
    named(double ?? quoted ?? '', index, index + line.length),
  )
  const listed = [...body.text.matchAll(MANY)].flatMap(({ 0: block, index }) => {
    const lines = [...block.matchAll(/\S.*/g)].slice(1, -1)
    // The first and the last file take the marks around the list along.
    return lines.map(({ 0: line, index: at }, number) =>
      named(
        line,
        index + (number === 0 ? 0 : at),
        index + (number === lines.length - 1 ? block.length : at + line.length),
      ),
    )
  })
  return [...single, ...listed]
}

function sectionOf(text: string, name: string): string {
  const marks = [...text.matchAll(SECTION_MARK)].filter((mark) => mark[2] === name)
  const first = marks.find((mark) => mark[1]?.toLowerCase() === 'start')
  if (!first) return ''
  const last = marks.find((mark) => mark[1]?.toLowerCase() === 'end' && mark.index > first.index)
  return text.slice(first.index + first[0].length, last?.index)
}

/** Takes out the marks of sections, and the `;` that keeps a mark from counting. */
export function removeSnippetMarks(body: Body, { config }: Site): void {
  if (!config.extensions.has('pymdownx.snippets') || !body.text.includes('8<-')) return
  const marks = [
    ...body.text.matchAll(SECTION_MARK),
    ...body.text.matchAll(/(?<=^[ \t]*);(?=;*-+8<-)|;(?=-+8<-+ +\[)/gm),
  ]
  body.edit(marks.map(({ 0: mark, index }) => ({ start: index, end: index + mark.length, text: '' })))
}
