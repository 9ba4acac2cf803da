import { FilePage } from '../assets/file-page.ts'
import { generateFiles, renderedOnDemand } from '../build/generate.ts'
import { formatValue } from '../diagnostics/format.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { trimSlashes } from '../files/paths.ts'
import { type KernelOptions, loadProject, newKernel } from '../kernel/create-kernel.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { Route } from '../routes/route.ts'
import { filesTriedFor } from '../routes/static-host.ts'
import { decodePath } from '../routes/url.ts'
import type { Answer, Fault, SiteCalls, SiteState } from './protocol.ts'
import { watchListOf } from './watch-list.ts'

/** The site as it is now. Each change gets a new kernel, so a preview is never in a state that a build would not be. */
export class LiveSite implements SiteCalls {
  readonly #options: KernelOptions
  #kernel?: HydeKernel
  #errors: Fault[] = []
  #code?: { entries: string; files: string[] }

  constructor(options: KernelOptions) {
    this.#options = options
  }

  async load(): Promise<SiteState> {
    this.#kernel?.cache.save({ prune: false })
    const kernel = newKernel(this.#options)
    this.#kernel = kernel
    this.#errors = []
    try {
      await loadProject(kernel, this.#options)
      await kernel.boot()
    } catch (error) {
      this.#errors = faultsOf(kernel, error)
    }
    // A change to the code ends this process, so what the code imports is found once.
    const entries = [...kernel.code.entries].join()
    const watch = watchListOf(kernel, this.#code?.entries === entries ? this.#code.files : undefined)
    this.#code = { entries, files: watch.code }
    return { basePath: kernel.links.basePath, errors: this.#errors, warnings: warningsOf(kernel), watch }
  }

  async answer(pathname: string): Promise<Answer> {
    const kernel = this.#kernel
    if (!kernel || this.#errors.length > 0) return { status: 500, errors: this.#errors }
    try {
      return { ...(await find(kernel, pathname)), warnings: warningsOf(kernel) }
    } catch (error) {
      return { status: 500, errors: faultsOf(kernel, error) }
    }
  }

  close(): void {
    this.#kernel?.cache.save({ prune: false })
  }
}

/** Only the route table is consulted, never the disk, so no path can lead out of the site. */
async function find(kernel: HydeKernel, pathname: string): Promise<Answer> {
  const base = decodePath(kernel.links.basePath)
  const requested = decodePath(pathname).normalize('NFC')
  if (base !== '/' && (requested === '/' || `${requested}/` === base)) return { location: kernel.links.basePath }

  const path = requested.slice(base.length)
  const isGenerated = kernel.steps.generators.some(({ directory }) => path.startsWith(trimSlashes(directory)))
  for (const name of requested.startsWith(base) ? filesTriedFor(path) : []) {
    const route = kernel.routes().findByOutputPath(name)
    if (route) return name === `${path}/index.html` ? { location: `${pathname}/` } : contentsOf(kernel, route, 200)
  }
  if (isGenerated && requested.startsWith(base)) {
    const files = await kernel.once('generated files', () => generateFiles(kernel, renderedOnDemand(kernel)))
    const name = filesTriedFor(path).find((candidate) => files.has(candidate))
    if (name) return { status: 200, name, body: files.get(name) ?? '' }
  }
  const notFound = kernel.routes().findByOutputPath('404.html')
  return notFound ? contentsOf(kernel, notFound, 404) : { status: 404, name: '404.html', body: 'Not found' }
}

async function contentsOf(kernel: HydeKernel, route: Route, status: number): Promise<Answer> {
  const { page, outputPath: name } = route
  if (page instanceof FilePage && 'path' in page.data && !name.endsWith('.html'))
    return { status, name, file: page.data.path }
  return { status, name, body: await kernel.render(route) }
}

const warningsOf = (kernel: HydeKernel): Fault[] => kernel.warnings.map(toSend)

/** A value may be anything, but only plain data can pass between processes. */
function toSend({ message, file, line, column, value, extension, hint }: Fault): Fault {
  const isPlain = value === undefined || typeof value === 'string'
  return { message, file, line, column, value: isPlain ? value : formatValue(value), extension, hint }
}

function faultsOf(kernel: HydeKernel, thrown: unknown): Fault[] {
  return HydeError.from(thrown).errors.map((error) => ({ ...toSend(error), excerpt: excerptOf(kernel, error) }))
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
