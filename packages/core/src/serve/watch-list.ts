import { join } from 'node:path'
import { sourceDirectories } from '../build/output-directory.ts'
import { CodeGraph, isInstalled } from '../cache/code-graph.ts'
import { CONFIG_ENDINGS } from '../config/config-file.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { STATE_DIRECTORY } from '../kernel/site-paths.ts'
import type { WatchList } from './protocol.ts'

const CONFIG_FILES = CONFIG_ENDINGS.map((ending) => `hyde.config.${ending}`)
// Each package manager writes one of these last.
const INSTALL_MARKS = ['.package-lock.json', '.modules.yaml', '.yarn-integrity', '.yarn-state.yml']

/** What is watched before anything is known of the project. */
export function initialWatchList(root: string): WatchList {
  const code = ['package.json', '.pnp.cjs', ...INSTALL_MARKS.map((name) => `node_modules/${name}`)]
  return {
    trees: [join(root, 'config')],
    files: [...CONFIG_FILES, '.env'].map((name) => join(root, name)),
    code: code.map((name) => join(root, name)),
  }
}

/** All that a site is made from. `code` is the part that an earlier call found. */
export function watchListOf(kernel: HydeKernel, code: string[] | undefined): WatchList {
  const initial = initialWatchList(kernel.root)
  const notSources = [STATE_DIRECTORY, 'node_modules', '.git'].map((name) => kernel.path(name))
  const trees = sourceDirectories(kernel).filter((path) => !notSources.includes(path) && !isInstalled(path))
  const starts = trees.map((tree) => join(tree, '/'))
  const loose = [...kernel.filesRead].filter(
    (path) => !starts.some((start) => path.startsWith(start)) && !isInstalled(path),
  )
  return {
    trees,
    files: [...initial.files, ...loose],
    code: code ?? [...initial.code, ...codeOf(kernel)],
    output: kernel.path(kernel.config.outputDirectory),
  }
}

function codeOf({ code }: HydeKernel): string[] {
  const graph = new CodeGraph(code.entries)
  return [...code.entries, ...[...graph.sources.keys(), ...graph.missing].filter((path) => !isInstalled(path))]
}
