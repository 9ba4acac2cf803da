import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { AssetCompilation, HydeKernel } from '@hyde/core'
import type { TsConfigJsonResolved } from 'get-tsconfig'
import type { ClassSearch } from '../classes/class-finder.ts'
import { isFile, isWithin } from '../paths.ts'
import { findPackage, manifestsBelow } from './packages.ts'

/** All that a job may ask of the world. Paths are absolute. */
export interface Questions {
  /** A source, read as Hyde reads text. */
  text(file: string): string
  /** Nothing, if there is no such file. */
  bytes(file: string): Buffer | undefined
  /** The names that an import of this path may mean: itself with any ending, or a folder. */
  namesakes(path: string): string[]
  /** The real folder of the package that this name means in this folder. */
  package(request: [name: string, from: string]): string | undefined
  /** The manifests of a package and of all that it depends on. */
  versions(folder: string): string[]
  /** A tsconfig.json or jsconfig.json, merged with those that it extends. */
  tsconfig(file: string): Promise<TsConfigJsonResolved | undefined>
  /** The output path of the published file that a path in the site means. */
  published(path: string): string | undefined
  /** The words in the site's sources that may be Tailwind classes. */
  classes(search: ClassSearch): Promise<string[]>
}

const IMPORTED_ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.css', '.json']

export function questionsFor(
  kernel: HydeKernel,
  compilation: AssetCompilation,
  classes: Questions['classes'],
): Questions {
  // A missing file above the project is not watched for, or the preview would watch every folder up to the disk's root.
  const watch = (file: string): void => {
    if (isWithin(kernel.root, file) || isFile(file)) compilation.watch(file)
  }
  return {
    text: (file) => compilation.readText(file),
    bytes(file) {
      watch(file)
      return isFile(file) ? readFileSync(file) : undefined
    },
    namesakes(path) {
      for (const ending of IMPORTED_ENDINGS) watch(path + ending)
      const [stem = ''] = basename(path).toLowerCase().split('.')
      const names = existsSync(dirname(path)) && !isFile(dirname(path)) ? readdirSync(dirname(path)) : []
      return names.filter((name) => name.toLowerCase().split('.')[0] === stem).sort()
    },
    package: ([name, from]) => findPackage(name, from),
    versions: manifestsBelow,
    async tsconfig(file) {
      watch(file)
      if (!isFile(file)) return undefined
      const { parseTsconfig } = await import('get-tsconfig')
      try {
        return parseTsconfig(file)
      } catch {
        // esbuild reports the fault with its line.
        return undefined
      }
    },
    published(path) {
      const route = path.startsWith('/') ? kernel.routes().resolve(path) : undefined
      const found = route ?? kernel.findAsset(path)
      return found?.isAsset ? found.outputPath : undefined
    },
    classes,
  }
}
