import { posix } from 'node:path'
import { parse } from '@babel/parser'
import { isPrivate, type SourceFolder } from '../../../source/source-folder.ts'

export interface Bundle {
  /** The entry, and the files of the site that it imports. */
  files: string[]
  /** What it imports that is not in the site. */
  missing: string[]
  /** Whether it holds no more than comments and imports of style sheets. */
  isEmpty: boolean
}

/** What a script is made of. Its imports are followed, and it is never run. */
export function bundleOf(entry: string, source: SourceFolder): Bundle {
  const files = new Set([entry])
  const missing = new Set<string>()
  let isEmpty = true
  for (const file of files) {
    if (!/\.[cm]?[jt]s$/.test(file)) continue
    const tree = parsed(source.text(file))
    if (!tree) missing.add(file)
    isEmpty &&=
      tree?.program.body.every((node) => node.type === 'ImportDeclaration' && node.source.value.endsWith('app.css')) ??
      false
    for (const specifier of importsIn(tree)) {
      const path = source.normalize(posix.join(posix.dirname(file), specifier))
      const found = specifier.startsWith('.')
        ? source.firstFile(['', '.js', '.ts', '/index.js'].map((ending) => path + ending))
        : undefined
      if (found?.startsWith('resources/') && !isPrivate(found) && !found.endsWith('.css')) files.add(found)
      else if (!specifier.endsWith('app.css')) missing.add(specifier)
    }
  }
  return { files: [...files], missing: [...missing], isEmpty }
}

function parsed(code: string): ReturnType<typeof parse> | undefined {
  try {
    return parse(code, { sourceType: 'module', plugins: ['typescript'], attachComment: false })
  } catch {
    return undefined
  }
}

interface Importing {
  source?: { value?: unknown }
  callee?: { type: string; name?: string }
  arguments?: { value?: unknown }[]
}

function importsIn(node: unknown): string[] {
  if (typeof node !== 'object' || node === null) return []
  const { source, callee, arguments: args } = node as Importing
  const specifier = callee?.type === 'Import' || callee?.name === 'require' ? args?.[0]?.value : source?.value
  const below = Object.entries(node).flatMap(([key, value]) => (key === 'loc' ? [] : importsIn(value)))
  return typeof specifier === 'string' ? [specifier, ...below] : below
}
