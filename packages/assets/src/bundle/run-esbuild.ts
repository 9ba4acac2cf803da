import { basename } from 'node:path'
import { HydeError } from '@hyde/core'
import { type BuildFailure, type BuildOptions, type BuildResult, build, type Loader, type Plugin } from 'esbuild'
import { noteImport, noteSurroundings } from '../cache/note-imports.ts'
import type { Job } from '../job.ts'
import { isInstalled } from '../paths.ts'
import { diagnosticOf } from './messages.ts'

type Result = BuildResult<{ write: false; metafile: true }>

// The browsers that Tailwind 4 needs.
const BROWSERS = ['chrome111', 'edge111', 'firefox128', 'safari16.4', 'ios16.4']
const SOURCE = /\.[cm]?([jt]sx?|json)$/i

/** Runs esbuild with its inputs recorded, and throws its errors as Hyde's. */
export async function runEsbuild(job: Job, options: BuildOptions): Promise<Result> {
  const plugins = [recordImports(job), ...(options.plugins ?? []), readSources(job)]
  const fixed = { absWorkingDir: job.kernel.root, bundle: true, write: false, metafile: true } as const
  const result = await build({ logLevel: 'silent', ...options, ...fixed, plugins }).catch((failure: BuildFailure) => {
    if (!failure.errors?.length) throw failure
    const errors = failure.errors.map((error) => {
      if (error.detail instanceof HydeError) return error.detail
      const { message, ...details } = diagnosticOf(error)
      return new HydeError(message, details)
    })
    throw HydeError.combine(errors)
  })
  // For import(`./${name}.js`), esbuild lists folders without telling a plugin.
  const imports = Object.values(result.metafile.inputs).flatMap((input) => input.imports)
  if (imports.some(({ path }) => path.includes('*'))) job.inputs.isComplete = false
  return result
}

/** Makes bundles for the browser, and adds them to the job's. They all lie in the media directory itself. */
export async function bundleForBrowser(job: Job, options: BuildOptions): Promise<Result> {
  const { kernel, bundles } = job
  const result = await runEsbuild(job, {
    // Nothing is written there. It makes the paths in a source map start from the project.
    outdir: kernel.path('media'),
    target: BROWSERS,
    minify: !kernel.isPreview,
    sourcemap: kernel.config.assets.sourceMaps,
    ...options,
  })
  for (const { path, text } of result.outputFiles) bundles.texts[basename(path)] = text
  return result
}

const recordImports = ({ inputs }: Job): Plugin => ({
  name: 'record imports',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^/ }, async ({ path, resolveDir, kind }) => {
      const isUrl = /^([a-z][\w+.-]+:|\/\/)/i.test(path)
      if (resolveDir && kind !== 'url-token' && !isUrl) await noteImport(inputs, path, resolveDir)
      return undefined
    })
    esbuild.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) => noteSurroundings(inputs, path).then(() => null))
  },
})

const readSources = ({ inputs }: Job): Plugin => ({
  name: 'read sources',
  setup(esbuild) {
    esbuild.onLoad({ filter: /^/, namespace: 'file' }, async ({ path, with: { type = 'json' } }) => {
      const loader = SOURCE.exec(path)?.[1]?.toLowerCase() as Loader | undefined
      if (loader && type === 'json' && !isInstalled(path)) return { contents: await inputs.ask('text', path), loader }
      await inputs.ask('bytes', path)
      return undefined
    })
  },
})
