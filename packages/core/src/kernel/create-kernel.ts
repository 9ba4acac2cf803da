import { resolve } from 'node:path'
import type { UserConfig } from '../config/types.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { BUILT_IN_EXTENSIONS } from '../extensions/built-in.ts'
import { discoverExtensions } from '../extensions/discover.ts'
import { isDirectory } from '../files/stat.ts'
import { HydeKernel } from './kernel.ts'

export interface KernelOptions {
  /** The project's folder. The default is the working directory. */
  root?: string
  /** Settings that win over the config file and the environment. */
  config?: UserConfig
  /** Include pages marked `draft: true`. */
  drafts?: boolean
  /** The site is only being looked at, as under `hyde serve`, which boots a new kernel on every change. */
  preview?: boolean
  /** Set to `false` to neither read nor write the cache. */
  cache?: boolean
  /** Where `SITE_URL` and `SITE_NAME` are read from. The default is `process.env`. */
  env?: Readonly<Record<string, string | undefined>>
}

/** Loads a project's config and registers its extensions. The kernel is then ready to `boot()` or `build()`. */
export async function createKernel(options: KernelOptions = {}): Promise<HydeKernel> {
  const kernel = newKernel(options)
  await loadProject(kernel, options)
  return kernel
}

export function newKernel(options: KernelOptions): HydeKernel {
  const root = resolve(options.root ?? '.')
  if (!isDirectory(root)) {
    throw new HydeError('The project folder does not exist.', { file: root, hint: 'Check the path given as the root.' })
  }
  return new HydeKernel(root, options)
}

export async function loadProject(kernel: HydeKernel, options: KernelOptions): Promise<void> {
  const { extensions, settings, timings } = kernel
  await kernel.run(async () => {
    await timings.phase('config', () => settings.load(options.config ?? {}, options.env ?? process.env))
    await timings.phase('register', async () => {
      const discovered = await discoverExtensions(kernel)
      extensions.addAutomatically([
        ...BUILT_IN_EXTENSIONS.map((extensionClass) => ({ extensionClass, packageName: '@hyde/core' })),
        ...discovered,
      ])
      kernel.config.extensions.forEach((extensionClass, index) => {
        try {
          extensions.addByHand(extensionClass)
        } catch (error) {
          throw HydeError.from(error, settings.locate(['extensions', index]))
        }
      })
      await extensions.registerPending()
    })
  })
}
