import { HydeError, throwIfAny } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Renderer } from '../render/renderer.ts'
import { assertSafeOutputPath, findClashes } from '../routes/output-paths.ts'
import { joinParts, trimSlashes } from '../sources/paths.ts'
import { asText } from '../sources/scratch.ts'
import type { RenderedSite } from './types.ts'

type Files = Map<string, string | Uint8Array>

/** Runs the output generators, and holds their files to the rules that routes are held to. */
export async function generateFiles(site: RenderedSite, needs: Needs<'steps' | 'pages' | 'routes'>): Promise<Files> {
  const { steps, pages, routes } = needs
  const files: Files = new Map()
  const describe = (path: string): string => {
    const route = routes.findByOutputPath(path)
    return route ? pages.describe(route.page) : 'an output generator'
  }
  for (const { directory, generate } of steps.generators) {
    for (const file of await generate(site)) {
      const path = joinParts(trimSlashes(directory), file.path).normalize('NFC')
      assertSafeOutputPath(path)
      if (files.has(path) || routes.findByOutputPath(path)) {
        const hint = `Keep your own files out of ${directory}/.`
        throw new HydeError(`Both ${describe(path)} and the generator of ${directory}/ write ${path}.`, { hint })
      }
      files.set(path, file.contents)
    }
  }
  if (files.size > 0) throwIfAny(findClashes([...routes.map((route) => route.outputPath), ...files.keys()], describe))
  return files
}

/** The site as generators see it when nothing is written. */
export const renderedOnDemand = (renderer: Renderer): RenderedSite => ({
  read: async (route) => asText(await renderer.render(route)),
})
