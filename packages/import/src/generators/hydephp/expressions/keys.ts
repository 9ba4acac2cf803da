import { bound, isName, type Js, refuse, textOf } from '../edge/code.ts'

/** These lead from any value to JavaScript's own machinery, and so to a way to run text as code. */
const FORBIDDEN = /^(constructor|prototype|__\w+__|kernel)$/
const FORBIDDEN_IN_PATH = /constructor|kernel|__|\\/g

/** The code that reads a member. A key that is not known now can reach only the value's own entries. */
export function memberCode(object: Js, key: Js): string {
  if (!key.constant || typeof key.constant.value === 'object')
    return `({ __proto__: null, ...${bound(object)} })[${key.code}]`
  const name = textOf(key) ?? ''
  if (FORBIDDEN.test(name)) refuse()
  const [start, dot] = [bound(object), object.isSure ? '' : '?.']
  return isName(name) ? `${start}${dot || '.'}${name}` : `${start}${dot}[${key.code}]`
}

/** The key for a `get()`. That of a component's props follows a path through inherited members too. */
export function pathCode(key: Js): string {
  if (!key.constant) return `String(${key.code}).replace(${FORBIDDEN_IN_PATH}, '-')`
  return String(key.constant.value).search(FORBIDDEN_IN_PATH) === -1 ? key.code : refuse()
}
