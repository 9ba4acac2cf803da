import { inspect } from 'node:util'
import type { ProjectFile, Settings } from '../old-site.ts'
import { isData } from '../source/data.ts'
import { SECTION_OWNERS } from './packages.ts'

const WIDTH = 100
/** A setting of more lines than this gets a file of its own, so that the config stays short. */
const LONG = 25
const FIRST_KEYS = [
  'name',
  'description',
  'url',
  'language',
  'logo',
  'accent',
  'social',
  'footer',
  'prettyUrls',
  'urls',
  'outputDirectories',
]

const quoted = (text: string): string => inspect(text, { breakLength: Infinity, maxStringLength: null })
const keyCode = (key: string): string =>
  key === '__proto__' ? `[${quoted(key)}]` : /^[a-z_$][\w$]*$/i.test(key) ? key : quoted(key)

/** JSON as someone would type it in TypeScript. `used` is what the line already holds. */
function code(value: unknown, indent = '', used = 0): string {
  if (typeof value === 'string') return quoted(value)
  const isList = Array.isArray(value)
  if (!isList && !isData(value)) return String(value)
  const entries = Object.entries(value).map(([key, item]) => {
    const lead = isList ? '' : `${keyCode(key)}: `
    return lead + code(item, `${indent}  `, lead.length)
  })
  const line = isList ? `[${entries.join(', ')}]` : entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'
  if (!line.includes('\n') && indent.length + used + line.length < WIDTH) return line
  return `${isList ? '[' : '{'}\n${entries.map((entry) => `${indent}  ${entry},\n`).join('')}${indent}${isList ? ']' : '}'}`
}

const typesOf = (keys: string[]): string[] =>
  [...new Set(keys.flatMap((key) => SECTION_OWNERS[key] ?? []))].sort().map((name) => `import type {} from '${name}'`)

export function configFiles(settings: Settings): ProjectFile[] {
  const rank = (key: string): number => FIRST_KEYS.indexOf(key) + 1 || FIRST_KEYS.length + 1
  const files: ProjectFile[] = []
  const imports: string[] = []
  const lines: string[] = []
  const keysInside: string[] = []
  for (const key of Object.keys(settings).sort((a, b) => rank(a) - rank(b))) {
    const written = code(settings[key], '  ', key.length + 2)
    if (written.split('\n').length <= LONG) {
      lines.push(`  ${keyCode(key)}: ${written},`)
      keysInside.push(key)
      continue
    }
    // Hyde finds an extension's section in `config` by itself.
    const path = key in SECTION_OWNERS ? `config/${key}.ts` : `resources/${key}.ts`
    const head = ["import type { UserConfig } from '@hyde/core'", ...typesOf(key === 'i18n' ? [key, 'sidebar'] : [key])]
    files.push({
      path,
      contents: `${head.join('\n')}\n\nexport default ${code(settings[key])} satisfies UserConfig['${key}']\n`,
    })
    if (key in SECTION_OWNERS) {
      lines.push(`  // "${key}" is in ${path}.`)
      continue
    }
    imports.push(`import ${key} from './${path}'`)
    lines.push(`  ${key},`)
  }
  const head = ["import { defineConfig } from '@hyde/core'", ...typesOf(keysInside), ...imports]
  const contents = `${head.join('\n')}\n\nexport default defineConfig({\n${lines.map((line) => `${line}\n`).join('')}})\n`
  return [{ path: 'hyde.config.ts', contents }, ...files]
}

export const REDIRECTS_FILE = 'config/redirects.ts'

/** One on each line. */
export function redirectsCode(entries: ReadonlyMap<string, unknown>): string {
  const lines = [...entries].map(([from, to]) => `  ${quoted(from)}: ${code(to, '  ')},\n`)
  return `import type { RedirectsConfig } from '@hyde/redirects'\n\nexport default {\n${lines.join('')}} satisfies RedirectsConfig\n`
}
