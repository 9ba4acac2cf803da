/** The type at a dot path of `T`, or `unknown` where the path is not known statically. */
export type ValueAt<T, Path extends string> = T extends null | undefined
  ? undefined
  : Path extends keyof T
    ? T[Path]
    : Path extends `${infer Head}.${infer Rest}`
      ? Head extends '*'
        ? T extends readonly (infer Item)[]
          ? ValueAt<Item, Rest>[]
          : unknown
        : ValueAt<ValueAt<T, Head>, Rest>
      : [T, Path] extends [readonly (infer Item)[], `${number}`]
        ? Item | undefined
        : unknown

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Reads `a.b.c`, where `*` stands for every item of a list. A key that itself holds dots wins over the nested form. */
export function valueAt(target: unknown, path: string): unknown {
  if (target === null || target === undefined) return undefined
  const holder = target as Record<string, unknown>
  // What every object inherits (`constructor`, `toString`) is no data.
  if (path in Object.prototype) return Object.hasOwn(holder, path) ? holder[path] : undefined
  const direct = holder[path]
  if (direct !== undefined) return direct
  if ((path === '*' || path.startsWith('*.')) && (Array.isArray(target) || isRecord(target))) {
    const rest = path.slice(2)
    const values = Object.values(target).map((item) => (rest === '' ? item : valueAt(item, rest)))
    return rest.split('.').includes('*') ? values.flatMap((value) => value ?? []) : values
  }
  for (let dot = path.indexOf('.'); dot !== -1; dot = path.indexOf('.', dot + 1)) {
    const found = valueAt(valueAt(target, path.slice(0, dot)), path.slice(dot + 1))
    if (found !== undefined) return found
  }
  return undefined
}
