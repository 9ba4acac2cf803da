import { resolve } from 'node:path'
import type { AssetCompilation, HydeKernel } from '@hyde/core'
import { Scanner, type SourceEntry } from '@tailwindcss/oxide'
import picomatch from 'picomatch'
import { isWithin, pathFrom } from '../paths.ts'

/** The files that `@source` names, by Tailwind's own rules. Hyde's output is left out, or no class would ever go. */
export function filesNamedBy(kernel: HydeKernel, compilation: AssetCompilation, sources: SourceEntry[]): string[] {
  const named = sources.filter(({ negated }) => !negated)
  if (named.length === 0) return []
  for (const source of named) compilation.watch(splitGlob(source).folder)
  const ofHyde = [kernel.path(kernel.config.outputDirectory), kernel.statePath()]
  return new Scanner({ sources }).files.filter((file) => !ofHyde.some((folder) => isWithin(folder, file))).sort()
}

/** Gives a test for the files that `@source not` names. */
export function excludedBy(sources: readonly SourceEntry[]): (file: string) => boolean {
  const tests = sources
    .filter(({ negated }) => negated)
    .map(splitGlob)
    .map(({ folder, glob }) => {
      const matches = glob ? picomatch([glob, `${glob}/**`], { dot: true }) : () => true
      return (file: string) => isWithin(folder, file) && matches(pathFrom(folder, file))
    })
  return (file) => tests.some((test) => test(file))
}

/** The part of a pattern before its first wildcard, as an absolute path, and the rest. */
function splitGlob({ base, pattern }: SourceEntry): { folder: string; glob: string } {
  const parts = pattern.split('/')
  const first = parts.findIndex((part) => /[*?{[]/.test(part))
  const end = first === -1 ? parts.length : first
  return { folder: resolve(base, parts.slice(0, end).join('/')), glob: parts.slice(end).join('/') }
}
