import type { Jiti } from 'jiti'
import { codeOf, HydeError, messageOf } from '../diagnostics/hyde-error.ts'
import { placeInStack } from '../diagnostics/stack.ts'
import { shownPath } from '../files/paths.ts'
import type { HydeKernel } from '../kernel/kernel.ts'

function loaderOf(kernel: HydeKernel): Promise<Jiti> {
  return kernel.once('module loader', async () => {
    const [{ createJiti }, core] = await Promise.all([import('jiti'), import('../index.ts')])
    const parent = kernel.path('hyde.config.ts')
    const transpiler = createJiti(parent, { fsCache: false })
    return createJiti(parent, {
      // Each kernel evaluates the site's code afresh, so that no state passes from one to the next.
      moduleCache: false,
      // The loader's own cache would take a damaged file for code.
      fsCache: false,
      transform(options) {
        const key = kernel.cache.keyOf(`module ${JSON.stringify(options)}`)
        const stored = kernel.cache.read(key)
        const code = stored ?? transpiler.transform(options)
        if (stored === undefined) kernel.cache.write(key, code)
        return { code }
      },
      // The site gets the very core that is running, even where none is installed beside it.
      virtualModules: { '@hyde/core': core },
    })
  })
}

/** The default export of a TypeScript or JavaScript file of the site. */
export async function evaluateModule(kernel: HydeKernel, file: string, source: string): Promise<unknown> {
  const filename = kernel.path(file)
  kernel.code.entries.add(filename)
  kernel.code.evaluatedEntries.add(filename)
  let exported: unknown
  try {
    const loader = await loaderOf(kernel)
    exported = await loader.evalModule(source, { filename, async: true, forceTranspile: true, cache: {} })
  } catch (error) {
    throw explain(error, kernel.root, file)
  }
  const isModule = Object.hasOwn(Object(exported), '__esModule')
  const hasExport = isModule ? Object.hasOwn(exported as object, 'default') : /\bexports\s*[.=]/.test(source)
  if (!hasExport) {
    throw new HydeError('This file has no default export.', { file, hint: 'End it with: export default { ... }' })
  }
  return await ((exported as { default?: unknown } | undefined)?.default ?? exported)
}

/** The default export of a package or file that the config names. */
export async function importByName(kernel: HydeKernel, name: string): Promise<unknown> {
  const loader = await loaderOf(kernel)
  const exported = await loader.import(name, { default: true })
  kernel.code.entries.add(loader.resolve(name))
  return exported
}

function explain(error: unknown, root: string, file: string): HydeError {
  const syntax = /^ParseError: (?:[A-Z]:[^:]*: )?([\s\S]*?)\s*\n\s*(.+):(\d+):(\d+)/.exec(messageOf(error))
  if (syntax) {
    const [, message, path = file, line, column] = syntax
    const place = { file: shownPath(root, path), line: Number(line), column: Number(column) + 1 }
    return new HydeError(`Syntax error: ${message}`, {
      ...place,
      cause: error,
      hint: 'Correct the code at that place.',
    })
  }
  const place = { file, ...placeInStack(error, root) }
  if (error instanceof HydeError || !codeOf(error)?.endsWith('MODULE_NOT_FOUND')) return HydeError.from(error, place)
  const [message = ''] = messageOf(error).split('\n')
  return new HydeError(message, { ...place, cause: error, hint: 'Install the package, or correct the path.' })
}
