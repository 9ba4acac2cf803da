import { asData, asList, asText, type Data, merged } from '../../../source/data.ts'
import type { Config } from './config.ts'
import { pathMatcher } from './files.ts'

/** The values that `defaults` gives a file. Its type is `pages` or a collection's label. */
export function defaultsOf({ values }: Config): (path: string, type: string) => Data {
  const container = `${asText(values.collections_dir)}/`
  const rules = asList(values.defaults).map((rule) => {
    const scope = asData(asData(rule).scope)
    const typed = (asText(scope.path) ?? '').replace(/^\.?\/|^\.$/, '')
    const path = typed.startsWith(container) ? typed.slice(container.length) : typed
    return {
      matches: path ? pathMatcher([path], { starsSpanFolders: false }) : () => true,
      type: asText(scope.type)?.replace(/^(page|post|draft)$/, '$1s'),
      length: typed.length,
      values: asData(asData(rule).values),
    }
  })
  // A longer path wins, then a rule with a type, then the later rule.
  rules.sort((a, b) => a.length - b.length || Number(a.type !== undefined) - Number(b.type !== undefined))
  return (path, type) =>
    rules
      .filter((rule) => (rule.type ?? type) === type && rule.matches(path))
      .reduce((all, rule) => merged(all, rule.values), {})
}
