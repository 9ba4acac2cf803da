/** Whether a link matches a pattern of `validate.ignore`, in which `*` stands for anything. */
export function matchesPattern(pattern: string, path: string, fragment: string): boolean {
  const source = pattern
    .replace(/^\/?/, '/')
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replaceAll('*', '.*')
  const matcher = new RegExp(`^${source}$`)
  return matcher.test(path) || matcher.test(`${path}#${fragment}`)
}
