import { HydeError } from '@hyde/core'
import { Unknown } from '../../script/values.ts'
import { asData, asList, asText, type Data, isData, merged, readData } from '../../source/data.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import type { Reading } from '../generator.ts'
import { evaluateFile, isPlain, PhpCall } from './php/evaluate.ts'

export const isLocalUrl = (url: string): boolean =>
  !/^https?:\/\//i.test(url) ||
  /^https?:\/\/(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\]|[^/:]+\.(test|local|localhost))(:|\/|$)/i.test(url)

/** What `config()` gave on the old site: each file of `config/` by its name, below what `hyde.yml` says. */
export class OldConfig {
  readonly #values: Data = {}
  readonly #reading: Reading
  /** The major version of HydePHP. The betas count as 1. */
  readonly version: number
  readonly files: string[]
  readonly env: Data

  constructor(reading: Reading) {
    this.#reading = reading
    const { source, findings } = reading
    this.env = readEnv(source)
    this.files = source.list('config').filter((file) => /^config\/[^/]+\.php$/.test(file))
    for (const file of this.files) {
      const value = evaluateFile(file, { source, env: this.env })
      this.#values[file.slice('config/'.length, -'.php'.length)] = value
      if (value instanceof Unknown)
        findings.add('setting', 'This config cannot be read, so its defaults were taken.', {
          file,
          hint: 'Compare it with hyde.config.ts.',
        })
    }
    // The betas kept the site's name and URL in a file of their own.
    this.#values.hyde = { ...asData(this.#values.site), ...asData(this.#values.hyde) }
    this.#readYaml()
    this.version =
      versionOf(source) ?? (this.get('hyde.navigation.subdirectories') || this.get('docs.sidebar_order') ? 1 : 2)
  }

  get(key: string): unknown {
    let value: unknown = this.#values
    for (const part of key.split('.')) {
      if (value instanceof Unknown) return value
      value = (isData(value) || Array.isArray(value)) && Object.hasOwn(value, part) ? (value as Data)[part] : undefined
    }
    return value
  }

  /** The first of these keys that is set. What only PHP could work out in it is reported. */
  take(...keys: string[]): unknown {
    const key = keys.find((each) => this.get(each) != null) ?? ''
    const value = this.get(key)
    for (const part of [value, ...(isData(value) ? Object.values(value) : asList(value))])
      if (part instanceof Unknown) this.reportUnread(key, part)
    return value instanceof Unknown ? undefined : value
  }

  text(...keys: string[]): string | undefined {
    const value = this.take(...keys)
    if (value instanceof PhpCall) this.reportUnread(keys[0] ?? '', value)
    return asText(value)
  }

  reportUnread(key: string, value?: unknown): void {
    const { source, findings } = this.#reading
    const file = source.firstFile([`config/${key.split('.')[0]}.php`, 'hyde.yml', 'hyde.yaml'])
    findings.add('setting', 'Only running PHP would give this setting, so it was left out.', {
      ...(value instanceof Unknown ? value.place : { file }),
      value: key,
      hint: 'Write its value in hyde.config.ts.',
    })
  }

  /** Takes a name such as `DocumentationSearch`. */
  hasFeature(name: string): boolean {
    const features = this.get('hyde.features')
    if (!Array.isArray(features)) return true
    const plain = (text: string): string => text.replace(/^.*::|[-_ ]/g, '').toLowerCase()
    return (
      features.some((each) => !isPlain(each) && !(each instanceof PhpCall)) ||
      features.some((each) => plain(each instanceof PhpCall ? each.name : String(each)) === plain(name))
    )
  }

  #readYaml(): void {
    const { source, findings } = this.#reading
    const file = source.firstFile(['hyde.yml', 'hyde.yaml'])
    if (!file) return
    this.files.push(file)
    try {
      const data = undot(asData(readData(source, file)))
      const sections = Object.keys(data)[0] === 'hyde' ? data : { hyde: data }
      for (const [name, section] of Object.entries(sections))
        this.#values[name] = { ...asData(this.#values[name]), ...undot(asData(section)) }
    } catch (error) {
      if (!(error instanceof HydeError)) throw error
      findings.add('setting', 'This config cannot be read, so its defaults were taken.', {
        file,
        line: error.line,
        hint: error.message,
      })
    }
  }
}

const undot = (data: Data): Data =>
  Object.entries(data).reduce(
    (all, [key, value]) => merged(all, key.split('.').reduceRight((inner, part) => ({ [part]: inner }), value) as Data),
    {},
  )

/** All else in `.env` may be a secret, and a local URL is only for previews. */
function readEnv(source: SourceFolder): Data {
  const text = source.dotEnv()
  const lines = [...text.matchAll(/^(?:export +)?(SITE_NAME|SITE_URL) *= *(?:"([^"\n]*)"|'([^'\n]*)'|([^#\n]*))/gm)]
  const entries = lines.map(([, key, ...values]) => [key, values.join('').trim()] as const)
  const isWanted = ([key, value]: (typeof entries)[number]): boolean =>
    value !== '' && !value.includes('${') && (key === 'SITE_NAME' || !(isLocalUrl(value) || value.includes('@')))
  return Object.fromEntries(entries.filter(isWanted))
}

function versionOf(source: SourceFolder): number | undefined {
  const major =
    /"name":\s*"hyde\/framework",\s*"version":\s*"v?(\d+)\./.exec(source.textOrEmpty('composer.lock'))?.[1] ??
    /"hyde\/framework":\s*"[\^~>=v]*(\d+)/.exec(source.textOrEmpty('composer.json'))?.[1]
  return major === undefined ? undefined : Math.max(Number(major), 1)
}
