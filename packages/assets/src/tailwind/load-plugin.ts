import { randomUUID } from 'node:crypto'
import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { HydeError } from '@hyde/core'
import type { Plugin } from 'esbuild'
import type { Config } from 'tailwindcss'
import { notFoundError } from '../bundle/messages.ts'
import { runEsbuild } from '../bundle/run-esbuild.ts'
import { isTailwind } from '../bundle/sheets.ts'
import { isRelative, packageNameOf } from '../cache/note-imports.ts'
import { OWN_FOLDER } from '../cache/packages.ts'
import type { Job } from '../job.ts'
import { isInstalled, pathFrom } from '../paths.ts'

const ASKED_BY_PLUGIN = 'asked by the plugin'

/**
 * Loads what `@plugin` or `@config` names. The site's own files are bundled first, so that they may be TypeScript, are
 * recorded as inputs, and are never stale in Node's cache of modules.
 */
export async function loadPlugin(
  job: Job,
  id: string,
  base: string,
): Promise<{ path: string; base: string; module: Config }> {
  const found = { path: '' }
  const { outputFiles } = await runEsbuild(job, {
    stdin: { contents: `import * as all from ${JSON.stringify(id)}; export default all`, resolveDir: base },
    platform: 'node',
    format: 'esm',
    define: { 'import.meta.url': '__url' },
    plugins: [leavePackages(job, found)],
  })
  const { path } = found
  const code = outputFiles[0]?.text ?? ''
  // Such code may give another result tomorrow.
  if (/\b(process|fetch|Date)\b/.test(code)) job.inputs.isComplete = false
  const [url, file, folder] = [pathToFileURL(path), path, dirname(path)].map((value) => JSON.stringify(value))
  const module = `import { createRequire as __createRequire } from 'node:module'
    const __url = ${url}; var require = __createRequire(__url), __filename = ${file}, __dirname = ${folder};
    ${code}// ${job.inputs.isComplete ? '' : randomUUID()}`
  try {
    const { default: all } = await import(`data:text/javascript;base64,${Buffer.from(module).toString('base64')}`)
    return { path, base: dirname(path), module: all.default ?? all }
  } catch (error) {
    throw HydeError.from(error, {
      file: pathFrom(job.kernel.root, path),
      hint: 'Correct the code of this plugin or config.',
    })
  }
}

/** Leaves installed packages for Node to load. Tailwind and its typography plugin come with Hyde's package. */
const leavePackages = ({ inputs }: Job, entry: { path: string }): Plugin => ({
  name: 'leave packages',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^/ }, async ({ path: id, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === ASKED_BY_PLUGIN) return undefined
      if (isBuiltin(id)) {
        // It may read any file.
        inputs.isComplete = false
        return { path: id, external: true }
      }
      const name = packageNameOf(id)
      const isInSite = isRelative(id) || (await inputs.ask('package', [name, resolveDir])) !== undefined
      const from = isTailwind(id) || (name === '@tailwindcss/typography' && !isInSite) ? OWN_FOLDER : resolveDir
      const { path } = await esbuild.resolve(id, { kind, resolveDir: from, pluginData: ASKED_BY_PLUGIN })
      const isEntry = importer === '' || importer === '<stdin>'
      if (!path && isEntry) throw notFoundError(id)
      if (!path) return undefined
      if (isEntry) entry.path = path
      const folder = isInstalled(path) && !isRelative(id) && (await inputs.ask('package', [name, from]))
      if (!folder) return { path }
      await inputs.ask('versions', folder)
      return { path: kind === 'require-call' ? path : pathToFileURL(path).href, external: true }
    })
  },
})
