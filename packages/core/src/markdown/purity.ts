import { CodeGraph, isInstalled } from '../cache/code-graph.ts'
import { shownPath } from '../files/paths.ts'
import { statOf } from '../files/stat.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { AddedPlugin } from './render-store.ts'

const REACHES_OUT =
  /['"](?:node:)?(?:fs|child_process|https?|net|sqlite)(?:\/promises)?['"]|['"](?:fs-extra|to-vfile|globby|fast-glob|tinyglobby|glob|execa|sharp|image-size|got|axios|undici|node-fetch)['"/]|\bfetch\(/
// In the site's own code: the clock, chance, the whole environment, files read through the kernel,
// or an extension that can pass a plugin what it found.
const VARIES =
  /\bDate\.now\b|\bnew Date\(\s*\)|\bMath\.random\b|\brandomUUID\b|\bprocess\.(?:env(?!\.\w)|argv)|['"](?:node:)?process['"]|\bimport\.meta\.env\b|\b(?:readText|listFiles)\b|\bextends HydeExtension\b/

/** Why the HTML that this site's plugins make cannot be trusted to be the same next time, if there is a reason. */
export function findImpurity(kernel: HydeKernel, added: readonly AddedPlugin[]): string | undefined {
  const undeclared = added.find(({ pure }) => !pure)
  if (undeclared) return `${undeclared.extension?.name ?? 'a program'} adds a plugin that is not declared pure`

  const { remarkPlugins, rehypePlugins } = kernel.config.markdown
  if (remarkPlugins.length + rehypePlugins.length === 0) return undefined
  const given = kernel.settings.overrides.markdown
  if (given?.remarkPlugins || given?.rehypePlugins) return 'a program passes plugins whose code is not known'

  const code = new CodeGraph(kernel.code.configEntries)
  const [opaque] = code.opaque
  if (opaque) return `${shownPath(kernel.root, opaque)} has an import that cannot be followed`
  // A config may import an extension package for its classes. Its plugins declare themselves.
  const extensionFolders = [...kernel.code.extensionDirectories]
  for (const [path, source] of code.sources) {
    if (path.endsWith('.json') || extensionFolders.some((folder) => path.startsWith(folder))) continue
    const sign = REACHES_OUT.exec(source) ?? (isInstalled(path) ? null : VARIES.exec(source))
    if (sign) return `${shownPath(kernel.root, path)} has ${sign[0]}, so a plugin may depend on more than the text`
  }
  return undefined
}

/** The values of the environment variables that the code names. */
export function environmentRead(code: CodeGraph): [string, string | undefined][] {
  const names = [...code.sources.values()].flatMap((source) => source.match(/(?<=\bprocess\.env\.)\w+/g) ?? [])
  return [...new Set(names)].sort().map((name) => [name, process.env[name]])
}

/** Node loads a JavaScript file once for each process, so one that has changed since may not be the code that runs. */
export function findChangedCode(kernel: HydeKernel, code: CodeGraph): string | undefined {
  const isLoadedAfresh = (path: string): boolean =>
    /\.[cm]?ts$|package\.json$/.test(path) || kernel.code.evaluatedEntries.has(path)
  const changed = [...code.sources.keys()].find(
    (path) => !isLoadedAfresh(path) && (statOf(path)?.ctimeMs ?? 0) > performance.timeOrigin,
  )
  return changed && `${shownPath(kernel.root, changed)} changed after this process started`
}
