import { bootOrReportAll } from '../build/build.ts'
import { asText, generateFiles, renderedOnDemand } from '../build/generate.ts'
import { forEachRoute } from '../build/render.ts'
import { throwIfAny } from '../diagnostics/hyde-error.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { DeadLink } from './dead-links.ts'
import { LinkChecker } from './link-checker.ts'

/** Renders the site without writing it, and returns its dead links. */
export async function validateSite(kernel: HydeKernel): Promise<DeadLink[]> {
  await bootOrReportAll(kernel)
  const checker = new LinkChecker(kernel)
  const errors = await forEachRoute(kernel, async (route) => {
    if (route.outputPath.endsWith('.html')) checker.add(route, asText(await kernel.render(route)))
    else if (!route.isAsset) await kernel.render(route)
  })
  throwIfAny(errors)
  return checker.deadLinks(async () => (await generateFiles(kernel, renderedOnDemand(kernel))).keys())
}
