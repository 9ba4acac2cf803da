import { join } from 'node:path'
import { CONFIG_ENDINGS } from '../engine/config/config-file.ts'
import type { SiteCode } from '../engine/config/site-code.ts'
import { CodeGraph, isInstalled } from '../engine/extensions/code-graph.ts'
import type { Needs } from '../engine/kernel/parts.ts'
import { sourceDirectories } from '../engine/output/output-directory.ts'
import { isDirectory } from '../engine/sources/stat.ts'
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

type WatchNeeds = Needs<'code' | 'compiledAssets' | 'config' | 'extensions' | 'project' | 'views'>

/** All that a site is made from. `code` is the part that an earlier call found. */
export function watchListOf(needs: WatchNeeds, code: string[] | undefined): WatchList {
  const { project } = needs
  const initial = initialWatchList(project.root)
  const compiledFolders = [...needs.compiledAssets.watched].filter(isDirectory)
  const trees = [...sourceDirectories(needs), ...compiledFolders].filter((path) => !isInstalled(path))
  const starts = trees.map((tree) => join(tree, '/'))
  const isOutsideTrees = (path: string): boolean => !starts.some((start) => path.startsWith(start))
  const loose = [...project.filesRead, ...needs.compiledAssets.watched].filter(
    (path) => isOutsideTrees(path) && !isInstalled(path),
  )
  return {
    trees,
    files: [...initial.files, ...loose],
    code: code ?? [...initial.code, ...codeFilesOf(needs.code)],
    output: project.path(needs.config.outputDirectory),
  }
}

function codeFilesOf(code: SiteCode): string[] {
  const graph = new CodeGraph(code.entries)
  return [...code.entries, ...[...graph.readAll().keys(), ...graph.missing].filter((path) => !isInstalled(path))]
}
