import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { HydeKernel } from '@hyde/core'
import { endingOf, pathFrom } from '../paths.ts'

/** A text in which class names are looked for. */
export interface Text {
  /** The absolute path of its file, or the route key of a page that has none. */
  name: string
  content: string
  /** Tells Tailwind of a language with its own way to write classes, such as Pug. */
  extension: string
}

const MARKUP_OR_SCRIPT = /\.(html?|[cm]?js)$/i
const TEXT = /\.(html?|[cm]?[jt]sx?|edge|md|markdown|mdx|txt|svg|json|ya?ml|toml|csv)$/i

/** The front matter and body of each published page. */
export function pageTexts(kernel: HydeKernel): Text[] {
  // Not kernel.path, which for thousands of pages takes longer than to hash them.
  const root = join(kernel.root, '/')
  return kernel
    .pages()
    .toArray()
    .flatMap(({ sourcePath, routeKey, matter, body }) => {
      const name = sourcePath === undefined ? routeKey : root + sourcePath
      return [stringsIn(matter.toJSON()), body].map((content) => ({ name, content, extension: 'html' }))
    })
}

/** The site's files that are not pages but may put classes on one: views, the config, partials and data. */
export function otherFiles(kernel: HydeKernel): string[] {
  const { views } = kernel
  // A draft is among the files, though not among the pages.
  const ofPages = kernel.files()
  const published = new Set<string | undefined>()
  for (const route of kernel.routes()) if (route.isAsset) published.add(route.sourcePath)
  const files = [
    ...views.names().flatMap((name) => views.fileOf(name) ?? []),
    ...['ts', 'mts', 'js', 'mjs', 'json', 'yml', 'yaml'].map((ending) => kernel.path(`hyde.config.${ending}`)),
  ]
  for (const directory of [...kernel.sourceDirectories, kernel.path('config')]) {
    const start = directory === kernel.root ? '' : `${pathFrom(kernel.root, directory)}/`
    for (const path of kernel.listFiles(directory).map((name) => start + name))
      if (!ofPages.has(path) && (published.has(path) ? MARKUP_OR_SCRIPT : TEXT).test(path))
        files.push(kernel.path(path))
  }
  return files
}

/** A file that is missing or in an odd encoding is no fault here: whoever reads it for its meaning reports that. */
export function fileText(file: string): Text {
  const extension = endingOf(file).slice(1)
  let content = ''
  try {
    const bytes = readFileSync(file)
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]
    content = new TextDecoder(encoding).decode(bytes)
  } catch {}
  // Tailwind's way with Markdown would cut p-1.5 in two.
  return { name: file, content, extension: /^mdx?$/.test(extension) ? 'html' : extension }
}

/** Not JSON, whose escapes would hide a class after a quote or a line break. */
function stringsIn(value: unknown): string {
  if (typeof value === 'string') return value
  if (typeof value !== 'object' || value === null) return ''
  let strings = ''
  for (const key in value) strings += `${key} ${stringsIn((value as Record<string, unknown>)[key])}\n`
  return strings
}
