import { isData } from '../source/data.ts'
import type { Budget } from './budget.ts'
import { methodOf } from './methods.ts'
import { asString, fromReader, giveUp, isFunction, JsxElement, SPREAD_KEY, Unknown } from './values.ts'

const URL_PARTS = ['href', 'origin', 'protocol', 'host', 'hostname', 'pathname', 'search', 'hash'] as const

/** Reads a property. Only a value's own data and the listed methods exist, so no prototype can be reached. */
export function memberOf(owner: unknown, key: string, budget: Budget): unknown {
  if (owner === undefined || owner === null) return giveUp()
  if (owner instanceof JsxElement) return key === 'props' ? owner.props : key === 'type' ? owner.type : giveUp()
  if (isFunction(owner)) return Object.hasOwn(owner.members, key) ? owner.members[key] : giveUp()
  const holdsData = isData(owner) || Array.isArray(owner) || typeof owner === 'string'
  if (holdsData && Object.hasOwn(Object(owner), key)) return fromReader(Reflect.get(Object(owner), key))
  if (key === 'size' && (owner instanceof Set || owner instanceof Map)) return owner.size
  const part = URL_PARTS.find((name) => name === key)
  if (part && owner instanceof URL) return owner[part]
  return methodOf(owner, key, budget) ?? (isData(owner) ? owner[SPREAD_KEY] : undefined)
}

export function setMember(owner: unknown, key: string, value: unknown): void {
  if (owner instanceof Unknown || key === '__proto__') return
  if (isFunction(owner)) owner.members[key] = value
  else if (isData(owner)) owner[key] = value
  else if (Array.isArray(owner) && /^\d+$/.test(key) && Number(key) <= owner.length + 1000) owner[Number(key)] = value
  else giveUp()
}

/** What `...` and `for of` take from a value. */
export function itemsOf(value: unknown, budget: Budget): unknown[] {
  if (value instanceof Unknown) return [value]
  if (typeof value === 'string') budget.spend(value.length)
  const isIterable = Array.isArray(value) || value instanceof Set || value instanceof Map || typeof value === 'string'
  return isIterable ? [...budget.pass(value)] : giveUp()
}

export function spreadInto(target: unknown, value: unknown, budget: Budget): void {
  if (value instanceof Unknown) setMember(target, SPREAD_KEY, value)
  else if (isData(value) || Array.isArray(value))
    for (const [key, item] of Object.entries(budget.pass(value))) setMember(target, asString(key), item)
}
