import { inspect, isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'
import { engineSchema } from '../../engine/config/schema.ts'
import type { Needs } from '../../engine/kernel/parts.ts'

/** The text of a config file that spells out the default of every key, those of the installed extensions too. */
export async function defaultConfig({ settings, extensions }: Needs<'settings' | 'extensions'>): Promise<string> {
  const defaults: Record<string, unknown> = { ...v.parse(engineSchema, {}) }
  for (const [name, { schema, unset }] of settings.declared) {
    const first = await schema['~standard'].validate(unset)
    const again = first.issues ? first : await schema['~standard'].validate(first.value)
    // A schema may turn its input into something that it would not take back.
    if (!first.issues && !again.issues && isDeepStrictEqual(first.value, again.value)) defaults[name] = first.value
  }

  const lines = Object.entries(defaults).flatMap(([key, value]) => {
    const text = inspect(value, { depth: null, compact: false, maxArrayLength: null, maxStringLength: null })
    if (/\[(Function|class|Object)|\b[A-Z]\w* \{/.test(text)) return []
    return `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${text.replace(/([^,[{\n])\n/g, '$1,\n')},`.split('\n')
  })
  lines.splice(1, 0, "// description: 'What the site is about.',", "// url: 'https://example.org',")

  const withConfig = extensions.entries.filter(({ adds, via }) => adds.config && !via)
  const packages = new Set(withConfig.flatMap(({ packageName }) => packageName ?? []))
  const imports = [...packages].filter((name) => name !== '@hyde/core').map((name) => `import type {} from '${name}'\n`)
  const body = lines.map((line) => `  ${line}`).join('\n')
  return `import { defineConfig } from '@hyde/core'\n${imports.join('')}\nexport default defineConfig({\n${body}\n})\n`
}
