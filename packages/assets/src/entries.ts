import { parse } from 'node:path'
import { HydeError, type HydeKernel, nearest } from '@hyde/core'
import { endingOf, isFile, pathFrom } from './paths.ts'

const SOURCE_DIRECTORY = 'resources/assets'
const ENDINGS = ['.css', '.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs']

export interface Entry {
  /** The bundle's name in the media directory. */
  name: string
  /** From the project root. */
  sourcePath: string
}

/** The sources that each become a bundle: `app` with any ending that Hyde compiles, and those in the config. */
export function findEntries(kernel: HydeKernel): Entry[] {
  const usual = kernel
    .listFiles(SOURCE_DIRECTORY, { recursive: false })
    .filter((name) => parse(name).name === 'app' && ENDINGS.includes(endingOf(name)))
  const files = [
    ...usual.map((name) => kernel.path(SOURCE_DIRECTORY, name)),
    ...kernel.config.assets.entries.map((name, index) => checkedEntry(kernel, name, index)),
  ]
  const entries = new Map<string, Entry>()
  for (const file of new Set(files)) {
    const entry = {
      name: parse(file).name + (endingOf(file) === '.css' ? '.css' : '.js'),
      sourcePath: pathFrom(kernel.root, file),
    }
    const rival = entries.get(entry.name)
    if (rival) {
      const output = `${kernel.assetDirectory}/${entry.name}`
      const details = { file: entry.sourcePath, hint: 'Rename or remove one of them.' }
      throw new HydeError(`Both ${rival.sourcePath} and ${entry.sourcePath} write ${output}.`, details)
    }
    entries.set(entry.name, entry)
  }
  return [...entries.values()]
}

function checkedEntry(kernel: HydeKernel, name: string, index: number): string {
  const file = kernel.path(SOURCE_DIRECTORY, name)
  const place = kernel.locateConfig('assets', 'entries', index)
  if (!ENDINGS.includes(endingOf(file)))
    throw new HydeError(`The entry "${name}" cannot be compiled.`, {
      ...place,
      hint: `Name a file that ends in one of ${ENDINGS.join(', ')}.`,
    })
  if (isFile(file)) return file
  const meant = nearest(name, kernel.listFiles(SOURCE_DIRECTORY))
  const hint = meant ? `Did you mean "${meant}"?` : `Give its path from ${SOURCE_DIRECTORY}.`
  throw new HydeError(`The entry "${name}" does not exist.`, { ...place, hint })
}
