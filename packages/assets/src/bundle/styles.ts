import { parse } from 'node:path'
import { HydeError } from '@hyde/core'
import type { Plugin } from 'esbuild'
import type { Job } from '../job.ts'
import { pathFrom } from '../paths.ts'
import { diagnosticOf } from './messages.ts'
import { bundleForBrowser } from './run-esbuild.ts'
import { isTailwind, type Sheet, Sheets } from './sheets.ts'

const OF_TAILWIND = /^(apply|config|custom-variant|plugin|source|tailwind|theme|utility|variant)$/

/** Joins style sheets into one bundle. Each that imports Tailwind is compiled by it first. */
export async function bundleStyles(job: Job, name: string, files: readonly string[]): Promise<void> {
  const { kernel, bundles } = job
  const generated = new Set<string>()
  const plugin: Plugin = {
    name: 'style sheets',
    setup(esbuild) {
      const sheets = new Sheets(job, esbuild)
      esbuild.onResolve({ filter: /^/ }, ({ path, kind, importer }) => {
        const isLink = kind === 'url-token' || (importer !== '' && sheets.urls.links.has(path))
        return isLink ? { path, external: true } : undefined
      })
      esbuild.onLoad({ filter: /\.css$/i, namespace: 'file' }, async ({ path }) => {
        const all = await sheets.readAll(path)
        if (!all.some(({ imports }) => [...imports.keys()].some(isTailwind)))
          return { contents: plainCss(await sheets.read(path), sheets), loader: 'css' }
        generated.add(pathFrom(kernel.root, path))
        const { compileTailwind } = await import('../tailwind/compile-tailwind.ts')
        return { contents: await compileTailwind(job, sheets, path), loader: 'css' }
      })
    },
  }
  const contents = files.map((file) => `@import ${JSON.stringify(`./${pathFrom(kernel.root, file)}`)};`).join('\n')
  const { warnings } = await bundleForBrowser(job, {
    stdin: { contents, loader: 'css', resolveDir: kernel.root, sourcefile: name },
    entryNames: parse(name).name,
    conditions: ['style'],
    mainFields: ['style', 'main'],
    plugins: [plugin],
  })
  for (const warning of warnings.map(diagnosticOf)) {
    // The lines of Tailwind's output are not those of the source.
    const isGenerated = generated.has(warning.file ?? '')
    bundles.warnings.push(isGenerated ? { ...warning, line: undefined, column: undefined } : warning)
  }
}

/** A browser would skip Tailwind's rules without a word. */
function plainCss({ file, tree }: Sheet, sheets: Sheets): string {
  tree.walkAtRules(OF_TAILWIND, (rule) => {
    throw new HydeError(`@${rule.name} needs Tailwind, which this style sheet does not import.`, {
      ...sheets.placeOf(file, rule),
      hint:
        rule.name === 'tailwind'
          ? 'Replace the @tailwind lines with @import "tailwindcss";'
          : 'Start it with @import "tailwindcss"; or, if another sheet has that, with @reference "./app.css";',
    })
  })
  return tree.toString()
}
