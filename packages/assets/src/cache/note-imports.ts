import { dirname, isAbsolute, join, resolve } from 'node:path'
import { createPathsMatcher } from 'get-tsconfig'
import { foldersFrom, isInstalled } from '../paths.ts'
import type { Inputs } from './inputs.ts'

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier)
export const packageNameOf = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier

/** Records what could make an import in this folder lead to another file, such as a new `x.ts` beside `x.js`. */
export async function noteImport(inputs: Inputs, specifier: string, folder: string): Promise<void> {
  const isPath = isRelative(specifier) || isAbsolute(specifier)
  if (!isPath) await inputs.ask('package', [packageNameOf(specifier), folder])
  // The files of an installed package change only with its manifest.
  if (isInstalled(folder)) return
  // In CSS, a bare name is a path too.
  const paths = [resolve(folder, specifier)]
  for (const path of isPath ? [] : foldersFrom(folder).flatMap(configsIn)) {
    const config = await inputs.ask('tsconfig', path)
    if (config) paths.push(...(createPathsMatcher({ path, config })?.(specifier) ?? []))
  }
  for (const path of paths) await inputs.ask('namesakes', path)
}

/** Records what decides how a file is found and compiled, besides its own contents. */
export async function noteSurroundings(inputs: Inputs, file: string): Promise<void> {
  if (!isInstalled(file)) await inputs.ask('namesakes', file)
  for (const folder of foldersFrom(dirname(file))) {
    await inputs.ask('bytes', join(folder, 'package.json'))
    if (isInstalled(file)) continue
    for (const path of configsIn(folder)) {
      await inputs.ask('bytes', path)
      await inputs.ask('tsconfig', path)
    }
  }
}

const configsIn = (folder: string): string[] => [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')]
