import { HydeError, throwIfAny } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Renderer } from '../render/renderer.ts'
import { assertSafeOutputPath, findClashes } from '../routes/output-paths.ts'
import type { Route } from '../routes/route.ts'
import type { Scope } from '../scopes/scope.ts'
import { hashOf } from '../sources/hash.ts'
import { joinParts, trimSlashes } from '../sources/paths.ts'
import { asText } from '../sources/scratch.ts'
import type { BoundGenerator, GeneratedFile, GeneratorRun, OutputGenerator, RenderedSite } from './types.ts'

type GenerateNeeds = Needs<'linkedFiles' | 'pages' | 'routes' | 'steps'>
type Contents = GeneratedFile['contents']

/** Ties a generator to the running extension. Its time counts from when its files are asked for, not while pages render. */
export function bindGenerator(generator: OutputGenerator, needs: Needs<'context' | 'extensions'>): BoundGenerator {
  const { context, extensions } = needs
  const extension = extensions.running
  const start = (site: RenderedSite, scope?: Scope): GeneratorRun => {
    const files = context.run({ extension, scope }, async () => generator.generate(site))
    return { settled: Promise.allSettled([files]), files: () => extensions.call(extension, () => files) }
  }
  return { directory: generator.directory, concurrent: generator.concurrent, perScope: generator.perScope, start }
}

/** Puts one generator for each scope in the place of each that asks for that. */
export function spreadOverScopes({ scopes, steps }: Needs<'scopes' | 'steps'>): void {
  steps.generators = steps.generators.flatMap((generator) => {
    if (!generator.perScope) return generator
    return scopes.all.map((scope) => {
      const directory = joinParts(scope.folder, trimSlashes(generator.directory))
      return { ...generator, directory, start: (site: RenderedSite) => generator.start(site, scope) }
    })
  })
}

export function startConcurrentGenerators(
  site: RenderedSite,
  { steps }: Needs<'steps'>,
): Map<BoundGenerator, GeneratorRun> {
  const concurrent = steps.generators.filter((generator) => generator.concurrent)
  return new Map(concurrent.map((generator) => [generator, generator.start(site)]))
}

/**
 * Runs the output generators, and holds their files and the linked ones to the rules that routes are held to. Each file goes
 * to `take` at once, so that they need not all be in memory.
 */
export async function generateFiles(
  site: RenderedSite,
  needs: GenerateNeeds,
  take: (path: string, contents: Contents) => unknown,
  started: ReadonlyMap<BoundGenerator, GeneratorRun> = new Map(),
): Promise<void> {
  const { linkedFiles, pages, routes, steps } = needs
  const routeAt = (path: string): Route | undefined => routes.findByOutputPath(path) ?? linkedFiles.findPublished(path)
  const paths = new Set<string>()
  const describe = (path: string): string => {
    const route = routeAt(path)
    return route ? pages.describe(route.page) : 'an output generator'
  }
  const assertNoClash = (): void => {
    const late = [...linkedFiles.published.map((route) => route.outputPath), ...paths]
    if (late.length > 0) throwIfAny(findClashes([...routes.map((route) => route.outputPath), ...late], describe))
  }
  for (const generator of steps.generators) {
    const { directory } = generator
    for (const file of await (started.get(generator) ?? generator.start(site)).files()) {
      const path = joinParts(trimSlashes(directory), file.path).normalize('NFC')
      assertSafeOutputPath(path)
      if (paths.has(path) || routeAt(path)) {
        const hint = `Keep your own files out of ${directory}/.`
        throw new HydeError(`Both ${describe(path)} and the generator of ${directory}/ write ${path}.`, { hint })
      }
      paths.add(path)
      try {
        take(path, file.contents)
      } catch (error) {
        // A file that cannot be written may be in the way of another, which is the clearer message.
        assertNoClash()
        throw error
      }
    }
  }
  assertNoClash()
}

export async function collectGeneratedFiles(site: RenderedSite, needs: GenerateNeeds): Promise<Map<string, Contents>> {
  const files = new Map<string, Contents>()
  await generateFiles(site, needs, (path, contents) => files.set(path, contents))
  return files
}

/** The site as generators see it when nothing is written. */
export function renderedOnDemand(renderer: Renderer): RenderedSite {
  // A generator often asks for a page's hash, and then for the page.
  let last: { route: Route; contents: ReturnType<Renderer['render']> } | undefined
  const render = (route: Route): ReturnType<Renderer['render']> => {
    if (last?.route !== route) last = { route, contents: renderer.render(route) }
    return last.contents
  }
  return { read: async (route) => asText(await render(route)), hashOf: async (route) => hashOf(await render(route)) }
}
