import { readFileSync } from 'node:fs'
import { type AssetCompilation, type CompiledAsset, HydeError, type HydeKernel } from '@hyde/core'
import { JobCache } from './cache/job-cache.ts'
import { ownVersion } from './cache/packages.ts'
import { questionsFor } from './cache/questions.ts'
import { ClassFinder } from './classes/class-finder.ts'
import type { Entry } from './entries.ts'
import type { Bundles } from './job.ts'

export type Compile = (compilation: AssetCompilation, entries: readonly Entry[]) => Promise<CompiledAsset[]>

/** The preview calls the result again after each edit that needs no new kernel. */
export function compilerFor(kernel: HydeKernel): Compile {
  const version = ownVersion()
  const finder = new ClassFinder(kernel, version)
  return (compilation, entries) => {
    const scriptFiles: string[] = []
    const questions = questionsFor(kernel, compilation, (search) => finder.find(compilation, scriptFiles, search))
    return compile(kernel, entries, new JobCache(kernel, questions, version), scriptFiles)
  }
}

/** Makes the bundles and the files that they link to. The tools are loaded only for a bundle that is not in the cache. */
async function compile(
  kernel: HydeKernel,
  entries: readonly Entry[],
  cache: JobCache,
  scriptFiles: string[],
): Promise<CompiledAsset[]> {
  const results: Bundles[] = []
  const sourcePaths = new Map(entries.map(({ name, sourcePath }) => [name, sourcePath]))
  const scripts = entries.filter(({ name }) => name.endsWith('.js'))
  const styles = entries.filter(({ name }) => name.endsWith('.css'))
  const sheets = new Map(styles.map(({ name, sourcePath }) => [name, [kernel.path(sourcePath)]]))

  // Scripts come first, because they hold class names and may import style sheets.
  if (scripts.length > 0) {
    const { bundles, result } = await cache.remember(['scripts', entries], async (job) =>
      (await import('./bundle/scripts.ts')).bundleScripts(job, scripts, [...sheets.values()].flat()),
    )
    results.push(bundles)
    scriptFiles.push(...result.files)
    for (const { name, sourcePath, imported } of result.sheets) {
      sheets.set(name, [...(sheets.get(name) ?? []), ...imported])
      if (!sourcePaths.has(name)) sourcePaths.set(name, sourcePath)
    }
  }
  for (const [name, files] of sheets) {
    const { bundles } = await cache.remember([name, files], async (job) =>
      (await import('./bundle/styles.ts')).bundleStyles(job, name, files),
    )
    results.push(bundles)
  }

  for (const [name, sourcePath] of sourcePaths) refuseClash(kernel, name, sourcePath)
  const contentsByName = new Map<string, string | Uint8Array>()
  for (const { texts, copies, warnings } of results) {
    for (const { message, ...details } of warnings) kernel.warn(message, details)
    for (const [name, text] of Object.entries(texts)) contentsByName.set(name, text)
    for (const [name, file] of Object.entries(copies)) contentsByName.set(name, readFileSync(file))
  }
  return [...contentsByName].map(([name, contents]) => ({ name, contents, sourcePath: sourcePaths.get(name) }))
}

/** Hyde would name both files too, but could not tell that one is most likely an old build of the other. */
function refuseClash(kernel: HydeKernel, name: string, sourcePath: string): void {
  const outputPath = `${kernel.assetDirectory}/${name}`
  const rival = kernel.routes().findByOutputPath(outputPath)?.sourcePath
  const isPublishedAsItIs = rival?.endsWith(outputPath) || rival?.startsWith(`${kernel.config.mediaDirectory}/`)
  // When the preview compiles again, the route is the bundle's own.
  if (!isPublishedAsItIs || rival === sourcePath) return
  throw new HydeError(`Both ${rival} and ${sourcePath} write ${outputPath}.`, {
    file: sourcePath,
    hint: `Delete ${rival} if another tool compiled it. If you wrote it, move what it holds into ${sourcePath}.`,
  })
}
