import { type Data, isData } from '../../../source/data.ts'

const SETTERS = new Map([
  ['setPagePriorities', 'order'],
  ['setPageLabels', 'labels'],
  ['excludePages', 'exclude'],
  ['addNavigationItems', 'custom'],
  ['setSubdirectoryDisplayMode', 'subdirectory_display'],
])

/** The settings after one more call on `Navigation::configure()`, or nothing if it is no call of that builder. */
export function afterBuilderCall(settings: unknown, method: string, argument: unknown): Data | undefined {
  if (!isData(settings)) return undefined
  if (method === 'toArray') return settings
  if (method === 'hideSubdirectoriesFromNavigation') return { ...settings, subdirectory_display: 'hidden' }
  const key = SETTERS.get(method)
  return key ? { ...settings, [key]: argument } : undefined
}
