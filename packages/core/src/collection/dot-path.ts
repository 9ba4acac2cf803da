/** The type at a dot path of `T`, or `unknown` where the path is not known statically. */
export type ValueAt<T, Path extends string> = Path extends keyof T
  ? T[Path]
  : Path extends `${infer Head}.${infer Rest}`
    ? Head extends keyof T
      ? ValueAt<NonNullable<T[Head]>, Rest> | (undefined extends T[Head] ? undefined : never)
      : unknown
    : unknown

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Reads `a.b.c`. A key that itself holds dots wins over the nested form. */
export function valueAt(target: unknown, path: string): unknown {
  if (target === null || target === undefined) return undefined
  const holder = target as Record<string, unknown>
  // What every object inherits (`constructor`, `toString`) is no data.
  if (path in Object.prototype) return Object.hasOwn(holder, path) ? holder[path] : undefined
  const direct = holder[path]
  if (direct !== undefined) return direct
  for (let dot = path.indexOf('.'); dot !== -1; dot = path.indexOf('.', dot + 1)) {
    const found = valueAt(valueAt(target, path.slice(0, dot)), path.slice(dot + 1))
    if (found !== undefined) return found
  }
  return undefined
}
