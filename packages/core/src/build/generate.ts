import { HydeError, throwIfAny } from '../diagnostics/hyde-error.ts'
import { joinParts, trimSlashes } from '../files/paths.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { assertSafeOutputPath, describePage, findClashes } from '../routes/output-set.ts'
import type { RenderedSite } from './types.ts'

/** Runs the output generators, and holds their files to the rules that routes are held to. */
export async function generateFiles(kernel: HydeKernel, site: RenderedSite): Promise<Map<string, string | Uint8Array>> {
  const files = new Map<string, string | Uint8Array>()
  const describe = (path: string): string => {
    const route = kernel.routes().findByOutputPath(path)
    return route ? describePage(kernel, route.page) : 'an output generator'
  }
  for (const { directory, generate } of kernel.steps.generators) {
    for (const file of await generate(site)) {
      const path = joinParts(trimSlashes(directory), file.path).normalize('NFC')
      assertSafeOutputPath(path)
      if (files.has(path) || kernel.routes().findByOutputPath(path)) {
        throw new HydeError(`Both ${describe(path)} and the generator of ${directory}/ write ${path}.`, {
          hint: `Keep your own files out of ${directory}/.`,
        })
      }
      files.set(path, file.contents)
    }
  }
  if (files.size > 0) {
    throwIfAny(findClashes([...kernel.routes().map((route) => route.outputPath), ...files.keys()], describe))
  }
  return files
}

export const asText = (contents: string | Uint8Array): string =>
  typeof contents === 'string' ? contents : new TextDecoder().decode(contents)

/** The site as generators see it when nothing is written. */
export const renderedOnDemand = (kernel: HydeKernel): RenderedSite => ({
  read: async (route) => asText(await kernel.render(route)),
})
