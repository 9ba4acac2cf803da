import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type { BuildOptions, Diagnostic, ExtensionClass, HydeKernel, KernelOptions } from '@hyde/core'
import { createKernel, HydeError } from '@hyde/core'

/** Contents by path from the project root. */
export type SiteFiles = Readonly<Record<string, string | Uint8Array>>

export interface SiteOptions extends Omit<KernelOptions, 'root'>, Omit<BuildOptions, 'onProgress' | 'onWait'> {
  /** Registered by hand, after those of the config. */
  extensions?: readonly ExtensionClass[]
}

export interface SiteResult {
  /** Every file of the site as text, by path from the output directory. Empty if the build failed. */
  outputs: Record<string, string>
  /** The paths that this build wrote, and those that it removed. */
  written: string[]
  removed: string[]
  /** A failed build does not throw: its faults are here. */
  errors: readonly HydeError[]
  warnings: Diagnostic[]
  notices: string[]
  /** Throws if the config or an extension failed to load. */
  readonly kernel: HydeKernel
}

/** A project in a temporary folder, for a test that builds more than once. */
export interface TestSite {
  readonly root: string
  write(files: SiteFiles): void
  remove(...paths: string[]): void
  /** Builds with a new kernel, as a new run of the command would. */
  build(options?: SiteOptions): Promise<SiteResult>
  /** Deletes the folder. */
  dispose(): void
}

export function createSite(files: SiteFiles = {}): TestSite {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'hyde-site-')))
  const site: TestSite = {
    root,
    write(added) {
      for (const [path, contents] of Object.entries(added)) {
        mkdirSync(dirname(join(root, path)), { recursive: true })
        writeFileSync(join(root, path), contents)
      }
    },
    remove(...paths) {
      for (const path of paths) rmSync(join(root, path), { recursive: true })
    },
    build: (options = {}) => build(root, options),
    dispose: () => rmSync(root, { recursive: true, force: true }),
  }
  site.write(files)
  return site
}

/** Builds a site from a map of files, on a real disk, and leaves nothing behind. */
export async function buildSite(files: SiteFiles, options: SiteOptions = {}): Promise<SiteResult> {
  const site = createSite(files)
  try {
    return await site.build({ cache: false, ...options })
  } finally {
    site.dispose()
  }
}

async function build(root: string, options: SiteOptions): Promise<SiteResult> {
  let kernel: HydeKernel | undefined
  let failure: HydeError | undefined
  let built: Pick<SiteResult, 'outputs' | 'written' | 'removed'> = { outputs: {}, written: [], removed: [] }
  try {
    // The developer's own SITE_URL must not reach a test.
    kernel = await createKernel({ env: {}, ...options, root })
    for (const extension of options.extensions ?? []) kernel.registerExtension(extension)
    const { files, written, removed, outputDirectory } = await kernel.build(options)
    const outputs = Object.fromEntries(files.map((path) => [path, readFileSync(join(outputDirectory, path), 'utf8')]))
    built = { outputs, written, removed }
  } catch (error) {
    failure = HydeError.from(error)
  }
  const { warnings = [], notices = [] } = kernel ?? {}
  const result = { ...built, errors: failure?.errors ?? [], warnings, notices }
  // Not enumerable, so that a result can be compared and printed.
  return Object.defineProperty(result as SiteResult, 'kernel', {
    get(): HydeKernel {
      if (kernel) return kernel
      throw failure
    },
  })
}
