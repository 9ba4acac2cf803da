import { warnOfLocalUrl } from '../config/local-url.ts'
import { HydeError, NotFoundError, throwIfAny } from '../diagnostics/hyde-error.ts'
import { DerivedRun } from '../output/derived/derived-run.ts'
import { generateFiles, startConcurrentGenerators } from '../output/generate.ts'
import { withBuildLock } from '../output/lock.ts'
import { checkedOutputDirectory } from '../output/output-directory.ts'
import { Publisher } from '../output/publish.ts'
import { OutputRecord } from '../output/record.ts'
import { Stage } from '../output/stage.ts'
import { StagedSite } from '../output/staged-site.ts'
import type { BuildOptions, BuildResult } from '../output/types.ts'
import { DerivedFile } from '../pages/derived-file.ts'
import { FilePage } from '../pages/file-page.ts'
import type { Route } from '../routes/route.ts'
import type { HydeKernel } from './kernel.ts'
import type { Parts } from './parts.ts'
import { runAfterTasks, runBeforeTasks } from './tasks.ts'

export function buildSite(kernel: HydeKernel, options: BuildOptions): Promise<BuildResult> {
  const { cache, renderAhead, steps, timings } = kernel.parts
  // Sources are read under the lock too, or a build that had to wait would publish them as they were before.
  return withBuildLock(kernel.statePath('build.lock'), options, async () => {
    let hasSucceeded = false
    try {
      renderAhead.isWanted = true
      steps.filesFound.push((count) => renderAhead.expectPages(count))
      await bootOrReportAll(kernel)
      const result = await build(kernel.parts, options)
      hasSucceeded = true
      return result
    } finally {
      renderAhead.stop()
      await timings.phase('cache', () => cache.save({ prune: hasSucceeded }))
    }
  })
}

/** After a broken file, the pages that did parse are still rendered, so that one run shows every fault. */
export async function bootOrReportAll(kernel: HydeKernel): Promise<void> {
  const { phases, renderer } = kernel.parts
  try {
    await kernel.boot()
  } catch (error) {
    if (!phases.hasReached('ready')) throw error
    const more = await renderer.forEachRoute((route) => route.isAsset || renderer.render(route))
    throw HydeError.combine([HydeError.from(error), ...more.filter((fault) => !(fault instanceof NotFoundError))])
  }
}

/** A page that fails to render links to nothing. Its fault is for a build to report. */
export async function findLinkedFiles({ context, linkedFiles, phases, renderer, services }: Parts): Promise<Route[]> {
  if (!phases.hasReached('ready') || context.current.route) {
    const hint = 'Ask in a command or an output generator, once the kernel has booted.'
    throw new HydeError('Linked files cannot be listed in a hook or a view: every page must be rendered first.', {
      hint,
    })
  }
  await services.once('all pages rendered', () =>
    renderer.forEachRoute((route) => route.isAsset || renderer.render(route)),
  )
  return linkedFiles.published
}

export async function findFilesUsedBy(
  route: Route,
  { context, renderer }: Parts,
): Promise<Record<'included' | 'linked', string[]>> {
  const usedFiles = { included: new Set<string>(), linked: new Set<string>() }
  await context.run({ usedFiles }, () => renderer.render(route))
  return { included: [...usedFiles.included].sort(), linked: [...usedFiles.linked].sort() }
}

async function build(parts: Parts, options: BuildOptions): Promise<BuildResult> {
  const { config, derivedFiles, diagnostics, fileHashes, linkedFiles, project, steps, timings } = parts
  warnOfLocalUrl(parts)
  if (steps.before.length > 0) await timings.phase('tasks', () => runBeforeTasks(parts))

  const outputDirectory = project.path(config.outputDirectory)
  const record = new OutputRecord({ config, diagnostics, project })
  const output = checkedOutputDirectory(parts, record.files, options.clean ?? false)
  const stage = new Stage(
    project.statePath('stage'),
    output,
    project.shown(outputDirectory),
    record.files.keys(),
    fileHashes,
  )
  const staged = new StagedSite(stage)
  const publisher = new Publisher({ diagnostics, project }, stage, record)
  const derived = new DerivedRun(derivedFiles, stage, options.onDerived)
  const started = startConcurrentGenerators(staged, parts)
  try {
    await timings.phase('render', () => renderInto(stage, staged, parts, options).finally(() => staged.close()))
    await timings.phase('generate', async () => {
      await generateFiles(staged, parts, (path, contents) => stage.add(path, contents), started)
      for (const route of linkedFiles.published) {
        if (route.page instanceof DerivedFile) derived.add(route as Route<DerivedFile>)
        else await stageRoute(stage, route, parts)
      }
      parts.reuse.save()
      await derived.finish()
    })
    if (options.strict) {
      for (const check of steps.checks) await timings.phase('validate', () => check(staged, [...stage.hashes.keys()]))
      diagnostics.failOnWarnings()
    }
    await timings.phase('write', () => publisher.publish(options.clean ?? false))
    derived.dropUnusedFromCache()
  } finally {
    staged.abandon()
    await Promise.all([derived.stop(), ...[...started.values()].map(({ settled }) => settled)])
    stage.discard()
  }

  const paths = { files: [...stage.hashes.keys()], written: [...stage.changed], removed: publisher.removed }
  const result = { outputDirectory, ...paths, warnings: diagnostics.warnings }
  try {
    if (steps.after.length > 0) await timings.phase('tasks', () => runAfterTasks(steps, result, record))
    if (options.strict) diagnostics.failOnWarnings()
  } catch (thrown) {
    const error = HydeError.from(thrown)
    const state = `The new output is already in place in ${project.shown(outputDirectory)}: this came from an afterBuild task.`
    for (const part of error.errors) part.hint = part.hint ? `${part.hint} ${state}` : state
    throw error
  }
  return { ...result, warnings: diagnostics.warnings }
}

async function renderInto(stage: Stage, staged: StagedSite, parts: Parts, options: BuildOptions): Promise<void> {
  const { renderAhead, renderer, reuse, routes } = parts
  if (options.reusePages) reuse.start()
  let done = 0
  const rendering = renderer.forEachRoute(async (route) => {
    await stageRoute(stage, route, parts)
    staged.announce(route)
    renderAhead.reached(++done)
    options.onProgress?.(done, routes.count())
  })
  throwIfAny(await rendering.finally(() => renderAhead.stop()))
}

async function stageRoute(stage: Stage, route: Route, { reuse, transforms }: Parts): Promise<void> {
  if (route.page instanceof FilePage && !transforms.applyTo(route)) stage.addFile(route.outputPath, route.page)
  else await reuse.renderInto(stage, route)
}
