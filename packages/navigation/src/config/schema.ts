import * as v from 'valibot'
import { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import type { MenuEntry } from '../menus/navigation-menu.ts'
import { DEFAULT_PRIORITY } from '../menus/priority.ts'
import type { WrittenEntry } from './types.ts'

/** The number of links above which a menu is compact. */
const COMPACT_ABOVE = 200

/** YAML reads `2024` as a number, but the user meant text. */
const text = v.pipe(
  v.union([v.string(), v.number()], 'Expected text'),
  v.transform(String),
  v.trim(),
  v.nonEmpty('Expected text that is not empty'),
)

const key = v.pipe(
  text,
  v.transform((name) => name.normalize('NFC').replace(/^\/+|\/+$/g, '') || 'index'),
)

const priority = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' && value.trim() !== '' ? Number(value) : value)),
  v.number('Expected a number'),
)

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Through a Map, because v.record() would drop the pages `constructor` and `prototype`. */
function byKey<Value extends v.GenericSchema>(value: Value, message: string) {
  return v.pipe(
    v.unknown(),
    v.transform((given) => (isObject(given) && !Array.isArray(given) ? new Map(Object.entries(given)) : given)),
    v.map(key, value, message),
    v.transform((entries) => Object.fromEntries(entries)),
  )
}

const orderList = v.pipe(
  v.array(key),
  // Reversed, so that a key which is listed twice keeps its first place.
  v.transform((keys) => Object.fromEntries(keys.map((name, index) => [name, DEFAULT_PRIORITY + index]).reverse())),
)

const menu = {
  order: v.nullish(
    v.lazy((value) => (Array.isArray(value) ? orderList : byKey(priority, 'Expected a list, or keys with numbers'))),
    {},
  ),
  labels: v.nullish(byKey(text, 'Expected keys with labels'), {}),
  exclude: v.nullish(
    v.pipe(
      v.unknown(),
      v.transform((value) => (isObject(value) ? value : [value])),
      v.array(key, 'Expected a list of pages'),
    ),
    [],
  ),
  compact: v.nullish(
    v.union([v.boolean(), v.pipe(v.number(), v.minValue(0))], 'Expected true, false or a number of links'),
    COMPACT_ABOVE,
  ),
}

/** The core cannot see into a lazy schema to warn of a mistyped key, so these refuse one. */
const onlyKeys =
  (known: string) =>
  (issue: v.StrictObjectIssue): string =>
    issue.expected === 'never'
      ? `Expected only ${known}`
      : `Expected an entry with ${issue.expected?.replace('Object', known)}`

const attributes = v.nullish(v.record(v.string(), v.union([v.string(), v.number(), v.boolean()], 'Expected text')), {})

const item = v.pipe(
  v.strictObject(
    {
      destination: text,
      label: v.nullish(text),
      priority: v.nullish(priority),
      attributes,
    },
    onlyKeys('destination, label, priority and attributes'),
  ),
  v.transform((given) => new NavigationItem(given.destination, given.label, given.priority, given.attributes)),
)

const entry: v.GenericSchema<unknown, MenuEntry> = v.lazy((value) => {
  if (value instanceof NavigationItem || value instanceof NavigationGroup) return v.custom<MenuEntry>(() => true)
  if (isObject(value)) return 'items' in value ? group : item
  return v.pipe(
    text,
    v.transform((destination) => new NavigationItem(destination)),
  )
})

const entries = v.array(entry, 'Expected a list of items')

const group = v.pipe(
  v.strictObject({ label: text, items: entries, priority: v.nullish(priority) }, onlyKeys('label, items and priority')),
  v.transform((given) => new NavigationGroup(given.label, given.items, given.priority)),
)

const writtenLink = v.pipe(
  v.strictObject(
    { destination: text, label: v.nullish(text), attributes },
    onlyKeys('destination, label and attributes'),
  ),
  v.transform((given) => ({ ...given, label: given.label ?? undefined })),
)

/** The `items` of a menu. Only the sidebar has folders to name. */
function writtenItems(takesFolders: boolean) {
  const textEntry = v.pipe(
    text,
    v.transform((given): WrittenEntry => {
      const isWildcard = given === '*' || (given.endsWith('/*') && !given.includes('://'))
      return isWildcard
        ? { folder: given.normalize('NFC').replace(/^\/+|\/*\*$/g, '') }
        : { destination: given, attributes: {} }
    }),
    v.check(
      (given) => takesFolders || !('folder' in given && given.folder),
      "Expected '*' with no folder, which only the sidebar takes",
    ),
  )
  const writtenEntry: v.GenericSchema<unknown, WrittenEntry> = v.lazy((value) => {
    if (!isObject(value)) return textEntry
    return 'items' in value ? writtenGroup : writtenLink
  })
  const list = v.array(writtenEntry, 'Expected a list of items')
  const writtenGroup = v.strictObject({ label: text, items: list }, onlyKeys('label and items'))
  return v.pipe(
    v.nullish(list),
    v.transform((items) => items ?? undefined),
  )
}

export const navigationSchema = v.object({
  ...menu,
  items: writtenItems(false),
  custom: v.nullish(entries, []),
  subdirectoryDisplay: v.nullish(
    v.picklist(['hidden', 'dropdown', 'flat'], 'Expected hidden, dropdown or flat'),
    'hidden',
  ),
})

export const sidebarSchema = v.object({
  ...menu,
  items: writtenItems(true),
  header: v.pipe(
    v.nullish(text),
    v.transform((header) => header ?? undefined),
  ),
  footer: v.nullish(v.union([v.string(), v.literal(false)], 'Expected Markdown text or false'), false),
  collapsible: v.nullish(v.boolean('Expected true or false'), true),
})
