import { HydeError, MarkdownDocument } from '@hyde/core'
import type { Findings } from '../findings.ts'
import { Body } from '../text/body.ts'
import { asData, type Data, isData, lineAt, parseData, yamlDocument } from './data.ts'
import { Matter, type MatterBlock } from './matter.ts'
import type { SourceFolder } from './source-folder.ts'

export interface PageFile {
  matter: Matter
  body: Body
}

const FENCED = /^(\s*?)(?:---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)|\+\+\+[ \t]*\n((?:.*\n)*?)\+\+\+)[ \t]*(?:\n|$)/
const BARE_JSON = /^\{\s*"(?:[^\n]*|[\s\S]*?\n)\}[ \t]*(?:\n|$)/

/** Splits a file into its front matter (YAML, TOML or JSON) and the rest. A fault in it is a finding. */
export function readPageFile(source: SourceFolder, file: string, findings: Findings): PageFile {
  try {
    return splitPage(source.text(file), file, findings)
  } catch (error) {
    if (!(error instanceof HydeError)) throw error
    findings.add('content', 'This file cannot be read as text, so its page is empty.', { file, hint: error.hint })
    return { matter: new Matter(), body: new Body(file, '') }
  }
}

export function splitPage(text: string, file: string, findings: Findings): PageFile {
  const withBody = (matter: Matter, end: number): PageFile => ({
    matter,
    body: new Body(file, text.slice(end), lineAt(text, end)),
  })
  const [whole, before = '', yaml, toml] = FENCED.exec(text) ?? []
  if (whole === undefined) {
    const [json = ''] = BARE_JSON.exec(text) ?? []
    const data = json && yamlDocument(json).errors.length === 0 ? parseData(json, 'yaml', file) : undefined
    return isData(data) ? withBody(new Matter(data, undefined, true), json.length) : withBody(new Matter(), 0)
  }

  const line = lineAt(text, before.length) + 1
  const block: MatterBlock = { format: toml === undefined ? 'yaml' : 'toml', text: toml ?? yaml ?? '', line }
  try {
    const data = parseData(block.text, block.format, file) ?? {}
    // With no key between them, the fences are two horizontal rules.
    return isData(data) ? withBody(new Matter(data, block), whole.length) : withBody(new Matter(), 0)
  } catch (error) {
    const asHydeReadsIt = tryWithHyde(whole, file)
    if (asHydeReadsIt) return withBody(new Matter(asHydeReadsIt, block), whole.length)
    const { data, unread } = salvage(block, file)
    if (unread.length > 0) {
      data.unread_front_matter = unread.join('')
      findings.add(
        'content',
        'Part of the front matter cannot be read, so it is kept as text in "unread_front_matter".',
        {
          file,
          line: line + ((error as HydeError).line ?? 1) - 1,
          hint: 'Correct it, and put it back.',
        },
      )
    }
    return withBody(new Matter(data, undefined, true), whole.length)
  }
}

/** Hyde's own reader takes some things that YAML does not, as HydePHP's does. */
function tryWithHyde(fenced: string, sourcePath: string): Data | undefined {
  try {
    return { ...MarkdownDocument.parse(fenced, { sourcePath }).matter.toJSON() }
  } catch {
    return undefined
  }
}

/** Reads broken front matter one entry at a time, so that one fault does not cost a page its title and its date. */
function salvage({ format, text }: MatterBlock, file: string): { data: Data; unread: string[] } {
  const data: Data = {}
  const unread: string[] = []
  for (const entry of text.split(format === 'yaml' ? /^(?=[\w-]+[ \t]*:)/m : /^(?=[\w-]+[ \t]*=)/m)) {
    const attempts = [entry, entry.replace(/\n[ \t]*(?=.)/g, '\n  '), entry.replace(/:[ \t]+(.*)\n$/, ': >-\n  $1\n')]
    const value = attempts.map((attempt) => tryToParse(attempt, format, file)).find((each) => each !== undefined)
    if (value === null || isData(value)) Object.assign(data, asData(value))
    else unread.push(entry)
  }
  return { data, unread }
}

function tryToParse(text: string, format: MatterBlock['format'], file: string): unknown {
  try {
    return parseData(text, format, file)
  } catch {
    return undefined
  }
}
