import { dirname } from 'node:path'
import { HydeError } from '@hyde/core'
import { parse } from 'postcss'
import { __unstable__loadDesignSystem, compile } from 'tailwindcss'
import type { Sheet, Sheets } from '../bundle/sheets.ts'
import type { Job } from '../job.ts'
import { fitOutput, fitSource, PRELUDE } from './fit-theme.ts'
import { loadPlugin } from './load-plugin.ts'
import { locate } from './locate.ts'
import { vocabularyOf } from './vocabulary.ts'

type Options = NonNullable<Parameters<typeof compile>[1]>

// Tailwind's Features.Utilities, which is a const enum and so cannot be imported.
const HAS_UTILITIES = 16

/**
 * The CSS of a sheet that imports Tailwind, with rules for the classes that the site uses.
 * `@tailwindcss/node` is not used, as it hooks every later import of the process and reads files past the cache.
 */
export async function compileTailwind(job: Job, sheets: Sheets, file: string): Promise<string> {
  const all = await sheets.readAll(file)
  const options = loadersFor(job, all, dirname(file))
  try {
    const css = PRELUDE + fitSource(await sheets.read(file))
    const compiler = await compile(css, options)
    const { root, sources, features } = compiler
    const search = async (): Promise<string[]> =>
      job.inputs.ask('classes', {
        scansSite: root === null,
        sources: root === null || root === 'none' ? sources : [{ ...root, negated: false }, ...sources],
        vocabulary: vocabularyOf(await __unstable__loadDesignSystem(css, options)),
      })
    const output = parse(compiler.build(features & HAS_UTILITIES ? await search() : []), { map: false })
    await sheets.urls.linkGenerated(output, sheets.placeOf(file))
    return fitOutput(output)
  } catch (error) {
    const [sheet, node] = locate(error, all) ?? []
    const hint =
      'Check the spelling. A class or variant of your own must be defined with @theme, @utility or @custom-variant.'
    throw HydeError.from(error, { ...sheets.placeOf(sheet?.file ?? file, node), hint })
  }
}

function loadersFor(job: Job, all: readonly Sheet[], base: string): Options {
  const plugins = new Map<string, ReturnType<typeof loadPlugin>>()
  return {
    base,
    async loadStylesheet(id, from) {
      const path = all.find(({ file, imports }) => dirname(file) === from && imports.has(id))?.imports.get(id)
      const sheet = all.find(({ file }) => file === path)
      if (!sheet) throw new HydeError(`Cannot find "${id}".`)
      return { path: sheet.file, base: dirname(sheet.file), content: fitSource(sheet) }
    },
    loadModule(id, from) {
      const plugin = plugins.get(`${from}\0${id}`) ?? loadPlugin(job, id, from)
      plugins.set(`${from}\0${id}`, plugin)
      return plugin
    },
  }
}
