import { posix } from 'node:path'
import type { OldPage } from '../../../old-site.ts'
import { isFunction } from '../../../script/index.ts'
import { asData, asText } from '../../../source/data.ts'
import { type Entry, readEntry } from '../content-folder.ts'
import { joinRoute, resolveRoute } from '../routes.ts'
import type { Locale, Site } from '../site.ts'
import type { Version } from './versions.ts'

export interface Doc extends Entry {
  /** What sidebars call it. */
  id: string
  label: string
  position?: number
}

export interface Numbered {
  name: string
  number?: number
}

/** `01-setup` is `setup`. A name that starts like a date or a version keeps its number. */
export function splitNumber({ scripts }: Site, { options }: Version, typed: string): Numbered {
  const parser = options.numberPrefixParser
  if (isFunction(parser)) {
    const { filename, numberPrefix } = asData(scripts.call(parser, typed))
    return { name: asText(filename) ?? typed, number: typeof numberPrefix === 'number' ? numberPrefix : undefined }
  }
  const isKept = parser === false || /^\d+[-_.]\d/.test(typed)
  const [, number, name] = (isKept ? null : /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(typed)) ?? []
  return name === undefined ? { name: typed } : { name, number: Number(number) }
}

/** Whether a doc stands for its folder. */
export function isFolderIndex(path: string): boolean {
  const { dir, name } = posix.parse(path.toLowerCase())
  return ['index', 'readme', posix.basename(dir)].includes(name)
}

export function readDoc(site: Site, version: Version, locale: Locale, path: string): Doc | undefined {
  const file = posix.parse(path)
  let id = ''
  let own: Numbered = { name: file.name }
  const entry = readEntry(site, version, locale, path, ({ matter }) => {
    const split = (name: string): Numbered =>
      matter.get('parse_number_prefixes') === false ? { name } : splitNumber(site, version, name)
    own = split(file.name)
    const folder = joinRoute(...file.dir.split('/').map((name) => split(name).name), '/')
    const name = asText(matter.get('id')) ?? own.name
    id = `${folder}${name}`.slice(1)
    const slug = asText(matter.get('slug'))
    if (slug === undefined && isFolderIndex(path)) return joinRoute(version.route, folder)
    // Hyde takes the address from `slug` alone.
    if (slug === undefined && name !== own.name) matter.rename('id', 'slug')
    return joinRoute(version.route, resolveRoute(folder, slug ?? name))
  })
  if (!entry) return undefined
  const { matter } = entry.page
  const position = Number(asText(matter.get('sidebar_position')) ?? own.number)
  const label = asText(matter.get('sidebar_label')) ?? titleOf(entry.page) ?? posix.basename(id)
  return { ...entry, id, label, position: Number.isNaN(position) ? undefined : position }
}

function titleOf({ matter, body }: OldPage): string | undefined {
  const text = body.text.replace(/^import\s.*(\n.+)*/gm, '').trimStart()
  const [, heading] = /^# +(.+?)(?: *\{#.*\}| #+)? *$/my.exec(text) ?? []
  return asText(matter.get('title')) ?? heading?.replaceAll('`', '')
}
