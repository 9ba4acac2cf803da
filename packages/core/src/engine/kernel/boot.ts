import { HydeError, throwIfAny } from '../diagnostics/hyde-error.ts'
import type { Phase } from '../extensions/phases.ts'
import { spreadOverScopes } from '../output/generate.ts'
import { ReadmePages } from '../pages/readme-pages.ts'
import { addStandInPages, removeOrphanedStandIns } from '../pages/stand-in-pages.ts'
import { Route } from '../routes/route.ts'
import { findSourceFiles } from '../sources/discover.ts'
import { noteOnUnreadFile } from '../sources/unread-pages.ts'
import type { HydeKernel } from './kernel.ts'
import { registerPending } from './load.ts'

/** Takes a kernel from its config to its routes, one way only. */
export async function bootKernel(kernel: HydeKernel): Promise<void> {
  const { errors } = kernel.parts.phases
  await runPhases(kernel).catch((error) => errors.push(HydeError.from(error)))
  throwIfAny(errors)
}

async function runPhases(kernel: HydeKernel): Promise<void> {
  const { addresses, assets, compiledAssets, diagnostics, extensions, files, markdown, pages, phases } = kernel.parts
  const { project, renderAhead, routes, scopedSources, scopes, settings, steps, timings, views } = kernel.parts
  const readmes = new ReadmePages(scopedSources)
  const during = (phase: Phase, work: () => Promise<void>): Promise<void> => {
    phases.current = phase
    return timings.phase(phase, work)
  }

  await during('register', async () => {
    await registerPending(kernel)
    const classNames = kernel.getPageClasses().map(({ name }) => name)
    const patterns = settings.isKept('urls') ? { 'urls.patterns': classNames } : undefined
    settings.finish({ sourceDirectories: classNames, outputDirectories: classNames, ...patterns })
    await scopes.settle()
    spreadOverScopes(kernel.parts)
    views.vocabulary.checkTranslations(settings)
  })
  await during('booting', async () => {
    await markdown.prepare(views.vocabulary.base)
    await extensions.each((extension) => extension.booting?.(kernel))
    for (const callback of steps.booting) await callback()
  })
  await during('files', async () => {
    const found = findSourceFiles(kernel.getPageClasses(), { project, diagnostics })
    for (const file of [...found.files, ...scopedSources.findFiles()]) files.addFile(file)
    await extensions.each((extension) => extension.discoverFiles?.(files))
    const claimed = new Set(files.keys())
    scopedSources.assign()
    for (const path of found.unclaimed) {
      const note = !claimed.has(path) && noteOnUnreadFile(path)
      if (note) diagnostics.notice(note)
    }
  })
  await during('pages', async () => {
    for (const callback of steps.filesFound) callback(files.count())
    if (addresses.settings.readmeAsIndex) await readmes.read(files)
    await pages.parseFiles(files, (file) => readmes.parse(file))
    await extensions.each((extension) => extension.discoverPages?.(pages))
    await addStandInPages(kernel.parts)
    renderAhead.sendFirstBatches()
  })
  await during('routes', async () => {
    for (const page of pages) {
      const route = new Route(page)
      routes.addRoute(route)
      const indexKey = readmes.indexKeyOf(page, pages)
      if (indexKey !== undefined) routes.addOtherKey(route.scope.pathOf(indexKey), route)
    }
    assets.updateRoutes()
    await extensions.each((extension) => extension.discoverRoutes?.(routes))
    removeOrphanedStandIns(kernel.parts)
    await compiledAssets.addRoutes()
  })
  await during('booted', async () => {
    await extensions.each((extension) => extension.booted?.(kernel))
    for (const callback of steps.booted) await callback()
    routes.reportClashes()
  })
  phases.current = 'ready'
}
