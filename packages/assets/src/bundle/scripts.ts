import { parse } from 'node:path'
import { HydeError } from '@hyde/core'
import type { Metafile, Plugin } from 'esbuild'
import type { Entry } from '../entries.ts'
import type { Job } from '../job.ts'
import { endingOf, pathFrom } from '../paths.ts'
import { publishCopy } from './copies.ts'
import { diagnosticOf } from './messages.ts'
import { bundleForBrowser } from './run-esbuild.ts'

export interface Scripts {
  /** The scripts that the bundles are made of, as absolute paths. */
  files: string[]
  /** The style sheets that each script imports, under the name of the bundle that they go into. */
  sheets: (Entry & { imported: string[] })[]
}

const MEDIA = /\.(a?png|avif|gif|ico|jpe?g|svg|webp|eot|otf|ttf|woff2?|mp[34]|ogg|wav|webm|vtt|pdf|wasm)$/i

/** Bundles all scripts in one run, so that they share what they both import. `linked` are sheets with their own bundle. */
export async function bundleScripts(job: Job, entries: readonly Entry[], linked: readonly string[]): Promise<Scripts> {
  const { kernel, bundles } = job
  const { metafile, warnings } = await bundleForBrowser(job, {
    entryPoints: entries.map(({ name, sourcePath }) => ({ in: kernel.path(sourcePath), out: parse(name).name })),
    format: 'esm',
    splitting: true,
    // Libraries ask for NODE_ENV. No value of the real environment may reach the output.
    define: { 'process.env.NODE_ENV': kernel.isPreview ? '"development"' : '"production"', 'process.env': '{}' },
    plugins: [importFiles(job)],
  })
  bundles.warnings.push(...warnings.map(diagnosticOf))
  const sheets = entries.map(({ name, sourcePath }) => {
    const imported = [...importsOf(metafile, entryOf(metafile, name) ?? sourcePath)]
      .map((path) => kernel.path(path))
      .filter((path) => endingOf(path) === '.css' && !linked.includes(path))
    return { name: `${parse(name).name}.css`, sourcePath, imported }
  })
  const files = Object.keys(metafile.inputs).filter((path) => /\.([cm]?[jt]sx?|json)$/i.test(path))
  return { files: files.map((path) => kernel.path(path)), sheets: sheets.filter(({ imported }) => imported.length > 0) }
}

/** The entry as esbuild names it, which is not its source path if a symbolic link leads to it. */
const entryOf = ({ outputs }: Metafile, name: string): string | undefined => outputs[`media/${name}`]?.entryPoint

/** All that a file imports at any depth, in the order in which it runs. */
function importsOf(metafile: Metafile, file: string, found = new Set<string>()): Set<string> {
  for (const { path, external } of metafile.inputs[file]?.imports ?? [])
    if (!external && !found.has(path)) importsOf(metafile, path, found.add(path))
  return found
}

const importFiles = (job: Job): Plugin => ({
  name: 'import files',
  setup(esbuild) {
    // Style sheets are bundled later, once the classes in the scripts are known.
    esbuild.onLoad({ filter: /\.css$/i, namespace: 'file' }, ({ path, with: { type } }) => {
      if (type) return undefined
      if (!path.endsWith('.module.css')) return { contents: '', loader: 'js' }
      const hint = 'Rename it to end in .css alone, and write its class names as text.'
      throw new HydeError('CSS modules are not supported.', { file: pathFrom(job.kernel.root, path), hint })
    })
    // A plain relative link would start from the page, and not from the script.
    esbuild.onLoad({ filter: MEDIA, namespace: 'file' }, async ({ path, with: { type } }) => {
      if (type) return undefined
      return {
        contents: `export default new URL(${JSON.stringify(await publishCopy(job, path))}, import.meta.url).href`,
      }
    })
  },
})
