import type { Command, HydeKernel, Route, ScopeValue } from '@hyde/core'
import { DIMENSION } from './languages.ts'

interface Status {
  language: string
  /** How many pages the default language has. */
  total: number
  translated: number
  /** The sources that have no translation. */
  missing: string[]
  /** The translations whose original was committed after them. */
  outdated: { file: string; original: string; date: string; originalDate: string }[]
}

export const statusCommand = (languages: readonly ScopeValue[]): Command => ({
  name: 'i18n:status',
  description: 'List the translations that are missing, or older than their original in git',
  options: { json: { type: 'boolean', description: 'Print JSON' } },
  async run({ kernel, options, print }) {
    await kernel.boot()
    const originals = kernel
      .routes()
      .filter((route) => route.scope.valueIn(DIMENSION)?.isDefault && isWritten(kernel, route))
    const all = languages
      .filter(({ isDefault }) => !isDefault)
      .map((value) => statusOf(kernel, value, originals.toArray()))
    if (options.json) print(JSON.stringify(all, null, 2))
    else if (all.length === 0)
      print("The site has one language. To add more, set i18n: { languages: ['en', 'fr'] } in the config.")
    else print(all.map(describe).join('\n\n'))
  },
})

const isWritten = ({ scopes }: HydeKernel, route: Route): boolean =>
  !route.isAsset && route.sourcePath !== undefined && !scopes.originalOf(route.page)

function statusOf(kernel: HydeKernel, value: ScopeValue, originals: Route[]): Status {
  const [missing, outdated]: [string[], Status['outdated']] = [[], []]
  for (const route of originals) {
    const original = route.sourcePath as string
    const translation = route.scope.with(value).counterpartOf(route)
    if (!translation || !isWritten(kernel, translation)) {
      missing.push(original)
      continue
    }
    const file = translation.sourcePath as string
    const [own, other] = [file, original].map((path) => kernel.lastCommitOf(path))
    if (own && other && own.age > other.age)
      outdated.push({ file, original, date: own.date.toISOString(), originalDate: other.date.toISOString() })
  }
  return {
    language: value.name,
    total: originals.length,
    translated: originals.length - missing.length,
    missing,
    outdated,
  }
}

function describe({ language, total, translated, missing, outdated }: Status): string {
  return [
    `${language}: ${translated} of ${total} translated, ${outdated.length} outdated`,
    ...missing.map((file) => `  missing   ${file}`),
    ...outdated.map(
      ({ file, original, originalDate }) => `  outdated  ${file} (${original} changed on ${originalDate.slice(0, 10)})`,
    ),
  ].join('\n')
}
