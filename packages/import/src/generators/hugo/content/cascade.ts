import { asData, asList, asText, type Data } from '../../../source/data.ts'
import { valueAt } from '../site/config.ts'
import { matcher } from '../site/mounts.ts'
import { type HugoPage, pathKey } from './page.ts'
import { paramsOf } from './read-content.ts'

type Test = (page: HugoPage) => boolean

interface Rule {
  applies: Test
  values: Data
}

/** Whether a page is among those that a `target` of `cascade` or `permalinks` means. */
export function targetTest(target: Data): Test {
  const fields: [unknown, (page: HugoPage) => string][] = [
    [target.path, ({ path }) => pathKey(path)],
    [target.kind, ({ kind }) => kind],
    [valueAt(target, 'lang', 'sites.matrix.languages'), ({ language }) => language.key],
    [target.environment, () => 'production'],
  ]
  const tests = fields.flatMap(([globs, fieldOf]): Test[] => {
    const patterns = asList(globs).flatMap((glob) => asText(glob)?.replace(/(?<=[{,])\//g, '') ?? [])
    // For Hugo, `/docs/**` does not hold `/docs` itself.
    const matches = matcher(
      patterns
        .map((glob) => glob.replace(/(?<=.)\/\*\*(?=$|[,}])/g, '/*/**'))
        .flatMap((glob) => [glob, glob.replaceAll('/*/**', '/*')]),
    )
    return matches ? [(page) => matches(fieldOf(page))] : []
  })
  return (page) => tests.every((test) => test(page))
}

function rulesOf(cascade: unknown): Rule[] {
  return asList(cascade).map((each) => {
    const { _target, target = _target, ...values } = asData(each)
    return { applies: targetTest(asData(target)), values: paramsOf(values) }
  })
}

/** Gives a list and the pages below it the values that cascade to them. A page's own win, and then the nearest. */
export function applyCascade(page: HugoPage, above: Rule[] = rulesOf(page.language.config.cascade)): void {
  const rules = [...rulesOf(page.params.cascade), ...above]
  for (const { applies, values } of rules) if (applies(page)) page.params = { ...values, ...page.params }
  for (const child of page.children) applyCascade(child, rules)
}
