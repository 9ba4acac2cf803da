import { FilePage, HydeError, type HydeKernel, type KernelOptions, type Route } from '../api.ts'
import { startKernel } from '../create-kernel.ts'
import { formatValue } from '../engine/diagnostics/format.ts'
import { collectGeneratedFiles, renderedOnDemand } from '../engine/output/generate.ts'
import { replaceBodies } from '../engine/reuse/replace-bodies.ts'
import { describeConfig } from '../engine/reuse/site-key.ts'
import { decodePath, filesTriedFor } from '../engine/routes/url.ts'
import { trimSlashes } from '../engine/sources/paths.ts'
import type { Answer, Fault, Report, SiteState } from './protocol.ts'
import { watchListOf } from './watch-list.ts'

/**
 * The site as it is now. A change gets a new kernel, so a preview is never in a state that a build would not be. Only an
 * edit that the boot does not depend on keeps the old one.
 */
export class LiveSite {
  #kernel?: HydeKernel
  #errors: Fault[] = []
  #filesWatched = 0
  #answering = 0
  #code?: { entries: string; files: string[] }

  constructor(private readonly options: KernelOptions) {}

  /** `changed` has the absolute paths of all that has changed since the last call, if that is known. */
  async load(changed?: readonly string[]): Promise<SiteState> {
    if (this.#kernel && changed && (await this.#edit(this.#kernel, changed)))
      return {
        basePath: this.#kernel.parts.links.basePath,
        errors: [],
        ...remarksOf(this.#kernel),
        ...this.#newlyWatched(this.#kernel),
      }
    this.saveCache()
    const { kernel, loaded } = startKernel(this.options)
    this.#kernel = kernel
    this.#errors = []
    try {
      await loaded
      await kernel.boot()
      kernel.parts.tracer.startRound()
    } catch (error) {
      this.#errors = faultsOf(kernel, error)
    }
    // A change to the code ends this process, so what the code imports is found once.
    const entries = [...kernel.parts.code.entries].join()
    const watch = watchListOf(kernel.parts, this.#code?.entries === entries ? this.#code.files : undefined)
    this.#code = { entries, files: watch.code }
    this.#filesWatched = countOfInputs(kernel)
    return { basePath: kernel.parts.links.basePath, errors: this.#errors, ...remarksOf(kernel), watch }
  }

  /** Takes the path of a URL, still percent-encoded. */
  async answer(pathname: string): Promise<Answer> {
    const kernel = this.#kernel
    if (!kernel || this.#errors.length > 0) return { status: 500, errors: this.#errors }
    this.#answering++
    // What a page reads is no part of what the boot has read.
    const answer = await kernel.parts.tracer
      .untraced(() => find(kernel, pathname))
      .then(
        (found): Answer => ({ ...found, ...remarksOf(kernel) }),
        (error): Answer => ({ status: 500, errors: faultsOf(kernel, error) }),
      )
    this.#answering--
    return kernel === this.#kernel ? { ...answer, ...this.#newlyWatched(kernel) } : answer
  }

  saveCache(): void {
    this.#kernel?.cache.save({ prune: false })
  }

  /** More files may be read after the boot, such as those that a page includes or that a style sheet now imports. */
  #newlyWatched(kernel: HydeKernel): Pick<SiteState, 'watch'> {
    if (countOfInputs(kernel) === this.#filesWatched) return {}
    this.#filesWatched = countOfInputs(kernel)
    return { watch: watchListOf(kernel.parts, this.#code?.files) }
  }

  async #edit(kernel: HydeKernel, changed: readonly string[]): Promise<boolean> {
    // A render that is under way would mix the old text with the new.
    if (this.#errors.length > 0 || this.#answering > 0) return false
    const paths = changed.map((path) => kernel.parts.project.shown(path))
    // A new kernel meets the same fault, and reports it.
    const replacing = kernel.run(() => replaceBodies(kernel.parts, paths))
    return replacing.then((isReplaced) => isReplaced && this.#hasSameConfig(kernel)).catch(() => false)
  }

  /** A config that is code may have read the edited file. */
  async #hasSameConfig({ parts }: HydeKernel): Promise<boolean> {
    if (parts.code.evaluatedEntries.size === 0) return true
    const { kernel, loaded } = startKernel(this.options)
    kernel.cache.divert(parts.code.transpiled, () => {})
    await loaded.finally(() => kernel.cache.close())
    const [before, now] = [parts, kernel.parts].map(({ settings }) => describeConfig(settings))
    return before === now
  }
}

const countOfInputs = ({ parts }: HydeKernel): number =>
  parts.project.filesRead.size + parts.compiledAssets.watched.size

/** Only what a build would publish is found, so no path can lead out of the site. */
async function find(kernel: HydeKernel, pathname: string): Promise<Answer> {
  const base = decodePath(kernel.parts.links.basePath)
  const requested = decodePath(pathname).normalize('NFC')
  if (base !== '/' && (requested === '/' || `${requested}/` === base)) return { location: kernel.parts.links.basePath }

  const path = requested.slice(base.length)
  const generators = kernel.parts.steps.generators.filter(({ directory }) => path.startsWith(trimSlashes(directory)))
  for (const name of requested.startsWith(base) ? filesTriedFor(path) : []) {
    const route = kernel.routes().findByOutputPath(name) ?? (await findLinkedFile(kernel, name))
    if (route) return name === `${path}/index.html` ? { location: `${pathname}/` } : contentsOf(kernel, route, 200)
  }
  for (const generator of requested.startsWith(base) ? generators : []) {
    const { renderer, services, steps } = kernel.parts
    const files = await services.once(`generated files ${steps.generators.indexOf(generator)}`, () =>
      collectGeneratedFiles(renderedOnDemand(renderer), {
        ...kernel.parts,
        steps: { ...steps, generators: [generator] },
      }),
    )
    const name = filesTriedFor(path).find((candidate) => files.has(candidate))
    if (name) return { status: 200, name, body: files.get(name) ?? '' }
  }
  const own = kernel.scopes.sites.find(({ folder }) => path.startsWith(`${folder}/`))
  const [notFound] = [own?.pathOf('404.html') ?? '', '404.html'].flatMap(
    (name) => kernel.routes().findByOutputPath(name) ?? [],
  )
  return notFound ? contentsOf(kernel, notFound, 404) : { status: 404, name: '404.html', body: 'Not found' }
}

/** A browser asks for a page before its files. For a file that is asked for first, every page must be rendered. */
async function findLinkedFile(kernel: HydeKernel, outputPath: string): Promise<Route | undefined> {
  const { linkedFiles } = kernel.parts
  if (!linkedFiles.findPublished(outputPath) && linkedFiles.mayBeAt(outputPath)) await kernel.linkedFiles()
  return linkedFiles.findPublished(outputPath)
}

async function contentsOf(kernel: HydeKernel, route: Route, status: number): Promise<Answer> {
  const { page, outputPath: name } = route
  const isSentAsItIs = !name.endsWith('.html') && !kernel.parts.transforms.applyTo(route)
  if (isSentAsItIs && page instanceof FilePage && 'file' in page.source) return { status, name, file: page.source.file }
  return { status, name, body: await kernel.render(route) }
}

const remarksOf = ({ warnings, notices }: HydeKernel): Omit<Report, 'errors'> => ({
  warnings: warnings.map(serializable),
  notices,
})

/** A value may be anything, but only plain data can pass between processes. */
function serializable({ message, file, line, column, value, extension, hint }: Fault): Fault {
  const isPlain = value === undefined || typeof value === 'string'
  return { message, file, line, column, value: isPlain ? value : formatValue(value), extension, hint }
}

function faultsOf(kernel: HydeKernel, thrown: unknown): Fault[] {
  return HydeError.from(thrown).errors.map((error) => ({ ...serializable(error), excerpt: excerptOf(kernel, error) }))
}

function excerptOf(kernel: HydeKernel, { file, line }: HydeError): Fault['excerpt'] {
  // The lines of a config may hold secrets, and the server may be open to the network.
  if (file === undefined || line === undefined || /^(hyde\.config\.|config\/|\.env)/i.test(file)) return undefined
  try {
    const first = Math.max(1, line - 2)
    const lines = kernel.readText(file).split('\n')
    return lines.slice(first - 1, line + 2).map((text, index) => [first + index, text.slice(0, 300)])
  } catch {
    return undefined
  }
}
