import type { Findings } from '../findings.ts'
import type { SourceFolder } from '../source/source-folder.ts'

/** Names every file that did not come over. Those of one top-level folder are named together. */
export function noteLeftovers(source: SourceFolder, accountedFor: string[], findings: Findings): void {
  const known = new Set(accountedFor.map((path) => source.normalize(path)))
  const byFolder = new Map<string, string[]>()
  const topOf = (path: string): string => /^(\.\.\/)*[^/]*/.exec(path)?.[0] ?? ''
  const usedFolders = new Set([...known].map(topOf))
  // A site may take its pages from a folder beside its own.
  const folders = ['', ...[...usedFolders].filter((folder) => /^\.\.\/.*[^.]/.test(folder) && !known.has(folder))]
  for (const path of new Set(folders.flatMap((folder) => source.list(folder, (each) => known.has(each))))) {
    const top = topOf(path)
    const paths = byFolder.get(top) ?? []
    byFolder.set(top, paths)
    paths.push(path)
  }
  const message =
    'These were not imported: they are the old theme, its tools, or files that the old site did not publish.'
  for (const [top, paths] of byFolder) {
    // Where the rest of a folder came over, a reader wants to know just which files did not.
    if (paths.length === 1 || (usedFolders.has(top) && paths.length <= 50))
      for (const file of paths) findings.add('note', message, { file })
    else findings.add('note', message, { file: top, value: `${paths.length} files` })
  }
}
