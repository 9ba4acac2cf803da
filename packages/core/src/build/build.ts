import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { FilePage } from '../assets/file-page.ts'
import { hashOfFile } from '../cache/hash.ts'
import { HydeError, NotFoundError, throwIfAny } from '../diagnostics/hyde-error.ts'
import { shownPath } from '../files/paths.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { deadLinkError } from '../validate/dead-links.ts'
import { generateFiles } from './generate.ts'
import { withBuildLock } from './lock.ts'
import { checkedOutputDirectory } from './output-directory.ts'
import { Publisher } from './publish.ts'
import { OutputRecord } from './record.ts'
import { forEachRoute, renderRoute } from './render.ts'
import { RenderAhead } from './render-ahead.ts'
import { Stage } from './stage.ts'
import type { BuildOptions, BuildResult } from './types.ts'

export function buildSite(kernel: HydeKernel, options: BuildOptions): Promise<BuildResult> {
  // Sources are read under the lock too, or a build that had to wait would publish them as they were before.
  return withBuildLock(kernel.statePath('build.lock'), options.onWait, async () => {
    let isWhole = false
    try {
      await bootOrReportAll(kernel)
      const result = await build(kernel, checkedOutputDirectory(kernel), options)
      isWhole = true
      return result
    } finally {
      await kernel.timings.phase('cache', () => kernel.cache.save({ prune: isWhole }))
    }
  })
}

/** After a broken file, the pages that did parse are still rendered, so that one run shows every fault. */
export async function bootOrReportAll(kernel: HydeKernel): Promise<void> {
  try {
    await kernel.boot()
  } catch (error) {
    if (!kernel.lifecycle.hasReached('ready')) throw error
    const more = await forEachRoute(kernel, (route) => route.isAsset || renderRoute(kernel, route))
    throw HydeError.combine([HydeError.from(error), ...more.filter((fault) => !(fault instanceof NotFoundError))])
  }
}

async function build(kernel: HydeKernel, output: string, options: BuildOptions): Promise<BuildResult> {
  const { timings, steps } = kernel
  await timings.phase('tasks', async () => {
    for (const task of steps.before) await task()
  })

  const outputDirectory = kernel.path(kernel.config.outputDirectory)
  const record = new OutputRecord(kernel)
  const stage = new Stage(
    kernel.statePath('stage'),
    output,
    shownPath(kernel.root, outputDirectory),
    record.files.keys(),
  )
  const publisher = new Publisher(kernel, stage, record)
  try {
    await timings.phase('render', () => renderInto(stage, kernel, options))
    await timings.phase('generate', async () => {
      const generated = await generateFiles(kernel, { read: async (route) => stage.read(route.outputPath) })
      for (const [path, contents] of generated) stage.add(path, contents)
    })
    if (options.strict) {
      await timings.phase('validate', () => checkLinks(kernel, stage))
      kernel.diagnostics.failOnWarnings()
    }
    await timings.phase('write', () => publisher.publish(options.clean ?? false))
  } finally {
    stage.discard()
  }

  const files = [...stage.hashes.keys()]
  const result = {
    outputDirectory,
    files,
    written: [...stage.changed],
    removed: publisher.removed,
    warnings: kernel.warnings,
  }
  if (steps.after.length > 0) await timings.phase('tasks', () => runAfterTasks(kernel, result, record))
  if (options.strict) kernel.diagnostics.failOnWarnings()
  return { ...result, warnings: kernel.warnings }
}

async function renderInto(stage: Stage, kernel: HydeKernel, { onProgress }: BuildOptions): Promise<void> {
  const total = kernel.routes().count()
  const ahead = new RenderAhead(kernel)
  let done = 0
  const errors = await forEachRoute(kernel, async (route) => {
    if (route.page instanceof FilePage) stage.addFile(route.outputPath, route.page)
    else stage.add(route.outputPath, await renderRoute(kernel, route))
    ahead.reached(++done)
    onProgress?.(done, total)
  }).finally(() => ahead.stop())
  throwIfAny(errors)
}

async function checkLinks(kernel: HydeKernel, stage: Stage): Promise<void> {
  const { LinkChecker } = await import('../validate/link-checker.ts')
  const checker = new LinkChecker(kernel)
  const errors = await forEachRoute(kernel, (route) => {
    if (route.outputPath.endsWith('.html')) checker.add(route, stage.read(route.outputPath))
  })
  throwIfAny([...errors, ...(await checker.deadLinks(() => stage.hashes.keys())).map(deadLinkError)])
}

/** A task may rewrite the output, to minify it for instance. What it leaves is still Hyde's to replace and delete. */
async function runAfterTasks(kernel: HydeKernel, result: BuildResult, record: OutputRecord): Promise<void> {
  try {
    for (const task of kernel.steps.after) await task(result)
  } finally {
    const present = result.files.filter((path) => existsSync(join(result.outputDirectory, path)))
    record.save(new Map(present.map((path) => [path, [hashOfFile(join(result.outputDirectory, path))]])))
  }
}
