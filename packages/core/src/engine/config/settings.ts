import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRecord, valueAt } from '../collection/dot-path.ts'
import { type DiagnosticDetails, HydeError, throwIfAny } from '../diagnostics/hyde-error.ts'
import { didYouMean, nearest } from '../diagnostics/nearest.ts'
import type { Needs } from '../kernel/parts.ts'
import { KeyLocator } from '../sources/matter/locate.ts'
import { type IsTextKey, withTypedText } from '../sources/matter/yaml.ts'
import { type ConfigFile, configFilesIn, loadConfigFile } from './config-file.ts'
import { type Environment, type EnvironmentSetting, readEnvironment } from './environment.ts'
import { keysOf, validateLoosely } from './loose-values.ts'
import { engineSchema } from './schema.ts'
import type { UserConfig } from './types.ts'
import { findUnknownKeys, type KeyPath, type UnknownKey } from './unknown-keys.ts'

export interface ConfigOptions {
  /** Dot paths below this key whose values are text as typed in YAML, so that `1.10` is not `1.1`. `*` is all. */
  textKeys?: readonly string[]
  /**
   * Lets an extension that registers later declare this name, so that a new key breaks no extension that has it already.
   * Sites may have had the name for their own ends too, so a wrong value is a warning, and gives the default.
   */
  givesWay?: boolean
  /** @internal A wrong value is an error all the same, because the default would do harm. */
  isVital?: boolean
}

/** A key that gives way, with what is wrong with its value if no other extension takes it. */
type Provisional = { isVital?: boolean; error?: HydeError; unknownKeys: UnknownKey[] }

const ENGINE_TEXT_KEY = /^(name|description)$|^translations\./

/** Loads and validates the config: the engine's keys first, then each key as an extension declares it. */
export class Settings {
  /** The extensions' keys that the main file may hold, each with what its schema gets when the key is not set. */
  readonly declared = new Map<string, { schema: StandardSchemaV1; unset: unknown }>()
  /** The value of each key as the site gave it, before any schema. The order may vary with that of reading files. */
  readonly inputs = new Map<string, unknown>()
  readonly #knownKeys = new Set(Object.keys(engineSchema.entries))
  readonly #schemas = new Map<string, StandardSchemaV1>(Object.entries(engineSchema.entries))
  readonly #sections = new Map<string, ConfigFile | undefined>()
  readonly #pending: Promise<unknown>[] = []
  readonly #provisional = new Map<string, Provisional>()
  #ignoresFiles = false
  #mainFile?: ConfigFile
  #environment: EnvironmentSetting[] = []
  #written: Record<string, unknown> = {}
  #overrides: Record<string, unknown> = {}

  constructor(private readonly needs: Needs<'config' | 'project' | 'code' | 'diagnostics'>) {}

  async read(overrides: UserConfig, environment: Environment, ignoresFiles: boolean): Promise<void> {
    this.#ignoresFiles = ignoresFiles
    this.#mainFile = await this.#loadFile('hyde.config')
    const written = this.#mainFile ? this.#mainFile.value : {}
    if (!isRecord(written)) {
      throw new HydeError('The config is not a set of keys and values.', {
        file: this.#mainFile?.file,
        value: written,
        hint: "Give an object, like { name: 'My site' }.",
      })
    }
    this.#environment = readEnvironment(this.needs, environment)
    const fromEnvironment = Object.fromEntries(this.#environment.map(({ key, value }) => [key, value]))
    this.#written = written
    this.#overrides = overlay(fromEnvironment, overrides) as Record<string, unknown>
  }

  async applyEngineKeys(): Promise<void> {
    const own = this.#input(Object.keys(engineSchema.entries), (path) => ENGINE_TEXT_KEY.test(path))
    for (const [key, value] of Object.entries(own)) this.inputs.set(key, value)
    Object.assign(this.needs.config, await this.#validate(own, engineSchema, []))
  }

  /** A section is an object, and may have a file of its own in `config/`. */
  declare(kind: 'section' | 'key', name: string, schema: StandardSchemaV1, options: ConfigOptions): Promise<unknown> {
    if (this.#knownKeys.has(name) && !this.#provisional.delete(name)) {
      throw new HydeError(`The config ${kind} "${name}" is already declared.`, { hint: 'Give yours another name.' })
    }
    if (typeof schema?.['~standard']?.validate !== 'function') {
      const hint = 'Give a schema made with Valibot, Zod or ArkType.'
      throw new HydeError(`The schema of the config ${kind} "${name}" is not a Standard Schema.`, { hint })
    }
    this.#knownKeys.add(name)
    this.#schemas.set(name, schema)
    if (options.givesWay) this.#provisional.set(name, { isVital: options.isVital, unknownKeys: [] })
    const loading = this.#load(name, schema, kind === 'section', options)
    // `settled` reports the failure, even if the extension does not await it.
    loading.catch(() => {})
    this.#pending.push(loading)
    return loading
  }

  async settled(): Promise<void> {
    const results = await Promise.allSettled(this.#pending.splice(0))
    throwIfAny(results.flatMap((result) => (result.status === 'rejected' ? HydeError.from(result.reason) : [])))
  }

  /** The keys that some settings change, each laid over what the site says and checked. `path` is where they stand. */
  async variant(changes: object, path: KeyPath): Promise<Record<string, unknown>> {
    // The site's own words are in the site's own language.
    const own = { ...('language' in changes && { translations: {} }), ...changes }
    const values: Record<string, unknown> = {}
    for (const [key, change] of Object.entries(own)) {
      const schema = this.#schemas.get(key)
      const below = key === 'translations' && 'language' in changes ? undefined : this.inputs.get(key)
      if (schema) values[key] = await this.#validate(overlay(below, change), schema, [...path, key])
      else this.#warnOfKey({ path: [...path, key], known: [...this.#knownKeys] })
    }
    return values
  }

  /** Warns of each key of a map in the config that is not one of these. */
  checkNames(map: unknown, path: KeyPath, known: string[], nameOf = (key: string): string => key): void {
    for (const key of Object.keys(map ?? {}))
      if (!known.includes(key) && !known.includes(nameOf(key))) this.#warnOfKey({ path: [...path, key], known })
  }

  /** Whether a key that gives way is still the one that was declared first. */
  isKept(name: string): boolean {
    return this.#provisional.has(name)
  }

  /** Call this once every extension has registered. `namesIn` has, by dot path, the names that a map may use as keys. */
  finish(namesIn: Record<string, string[]>): void {
    const { config, project, diagnostics } = this.needs
    const provisional = [...this.#provisional.values()]
    throwIfAny(provisional.flatMap(({ error, isVital }) => (isVital && error) || []))
    for (const { message, file, line, column } of provisional.flatMap(({ error }) => error?.errors ?? []))
      diagnostics.warn(message, { file, line, column, hint: 'Correct the value. Until then, the key is ignored.' })
    for (const unknown of provisional.flatMap(({ unknownKeys }) => unknownKeys)) this.#warnOfKey(unknown)
    const known = [...this.#knownKeys]
    for (const key of Object.keys({ ...this.#written, ...this.#overrides })) {
      if (!this.#knownKeys.has(key) && key !== '$schema') this.#warnOfKey({ path: [key], known })
    }
    for (const [section, names] of Object.entries(namesIn))
      this.checkNames(valueAt(config, section), section.split('.'), names)
    const loaded = [...this.#sections.values()].map((section) => section?.file)
    for (const [name, file] of configFilesIn(project, 'config')) {
      // Other tools keep files in config/ too, so only a near miss gets a warning.
      const meant = loaded.includes(file) ? undefined : nearest(name, known)
      if (meant === undefined) continue
      const hint = this.#sections.has(meant) ? `Did you mean "${meant}"?` : `Set "${meant}" in hyde.config.`
      diagnostics.warn('No extension reads this config file.', { file, hint })
    }
  }

  locate(path: KeyPath): DiagnosticDetails {
    const fromEnvironment = this.#environment.find(({ key }) => key === path[0])
    if (fromEnvironment) return { hint: `It is set by ${fromEnvironment.origin}.` }
    const ownFile = this.#sections.get(String(path[0]))
    const source = ownFile ?? this.#mainFile
    if (!source) return {}
    source.locator ??= new KeyLocator(source.text)
    return { file: source.file, ...source.locator.locate(ownFile ? path.slice(1) : path) }
  }

  /** Where a key's value is stored, or `undefined` if the environment or the program gave it for this run. */
  placeInFile(key: string): DiagnosticDetails | undefined {
    if (this.#overrides[key] === undefined) return this.locate([key])
    const setting = this.#environment.find((candidate) => candidate.key === key)
    return setting?.line && setting.value === this.#overrides[key] ? { file: '.env', line: setting.line } : undefined
  }

  /** The values of some keys in the main file, below what the environment and the program say. */
  #input(keys: string[], isTextKey?: IsTextKey): Record<string, unknown> {
    const written = Object.fromEntries(keys.map((key) => [key, this.#written[key]]))
    const typed = withTextAsTyped(written, this.#mainFile, isTextKey)
    return Object.fromEntries(keys.map((key) => [key, overlay(typed[key], this.#overrides[key])]))
  }

  async #loadFile(stem: string): Promise<ConfigFile | undefined> {
    return this.#ignoresFiles ? undefined : loadConfigFile(stem, this.needs.project, this.needs.code)
  }

  async #load(name: string, schema: StandardSchemaV1, isSection: boolean, options: ConfigOptions): Promise<unknown> {
    const ownFile = isSection ? await this.#loadFile(`config/${name}`) : undefined
    if (ownFile && this.#written[name] != null) {
      const hint = 'Keep it in one place.'
      throw new HydeError(`"${name}" is set both here and in ${ownFile.file}.`, { ...this.locate([name]), hint })
    }
    const unset = isSection ? {} : undefined
    if (isSection) this.#sections.set(name, ownFile)
    if (!ownFile) this.declared.set(name, { schema, unset })
    const isTextKey = (path: string): boolean =>
      ['*', path.slice(name.length + 1)].some((key) => options.textKeys?.includes(key))
    const input = this.#input([name], options.textKeys && isTextKey)[name]
    const inOwnFile = withTextAsTyped(ownFile?.value, ownFile, (path) => isTextKey(`${name}.${path}`))
    this.inputs.set(name, overlay(inOwnFile, input))
    const value = await this.#validate(this.inputs.get(name) ?? unset, schema, [name])
    Object.assign(this.needs.config, { [name]: value })
    return value
  }

  async #validate(input: unknown, schema: StandardSchemaV1, base: KeyPath): Promise<unknown> {
    let result = await schema['~standard'].validate(input)
    if (result.issues) result = await validateLoosely(withoutEmptyKeys(input), schema)
    const provisional = this.#provisional.get(String(base[0]))
    if (!result.issues) {
      const unknownKeys = findUnknownKeys(input, result.value, schema, base)
      if (provisional) provisional.unknownKeys = unknownKeys
      else for (const unknown of unknownKeys) this.#warnOfKey(unknown)
      return result.value
    }
    const errors = result.issues.map((issue) => {
      const keys = [...base, ...keysOf(issue)]
      return new HydeError(`The config key "${keys.join('.')}" is not valid. ${issue.message.replace(/\.$/, '')}.`, {
        hint: 'Correct the value, or remove the key to use its default.',
        ...this.locate(keys),
      })
    })
    if (!provisional || provisional.error) throw HydeError.combine(errors)
    provisional.error = HydeError.combine(errors)
    return this.#validate(this.#sections.has(String(base[0])) ? {} : undefined, schema, base)
  }

  #warnOfKey({ path, known }: UnknownKey): void {
    const otherwise =
      path.length === 1 ? 'Remove it, or install the extension that reads it.' : `Known: ${known.join(', ')}.`
    this.needs.diagnostics.warn(`Unknown config key "${path.join('.')}".`, {
      ...this.locate(path),
      hint: didYouMean(String(path.at(-1)), known) ?? otherwise,
    })
  }
}

function withTextAsTyped<T>(value: T, source: ConfigFile | undefined, isTextKey: IsTextKey | undefined): T {
  return source && isTextKey && /\.ya?ml$/i.test(source.file) ? withTypedText(value, source, isTextKey) : value
}

/** In YAML, a key with nothing after it is `null`, and means that it is not set. */
function withoutEmptyKeys(value: unknown): unknown {
  if (!isRecord(value)) return value
  const entries = Object.entries(value).filter(([, child]) => child !== null)
  return Object.fromEntries(entries.map(([key, child]) => [key, withoutEmptyKeys(child)]))
}

function overlay(below: unknown, above: unknown): unknown {
  if (!isRecord(below) || !isRecord(above)) return above ?? below
  const keys = new Set([...Object.keys(below), ...Object.keys(above)])
  return Object.fromEntries([...keys].map((key) => [key, overlay(below[key], above[key])]))
}
