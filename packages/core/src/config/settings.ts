import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as v from 'valibot'
import { isRecord } from '../collection/dot-path.ts'
import { type DiagnosticDetails, HydeError } from '../diagnostics/hyde-error.ts'
import { didYouMean, nearest } from '../diagnostics/nearest.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { KeyLocator } from '../matter/locate.ts'
import { type ConfigFile, configFilesIn, loadConfigFile } from './config-file.ts'
import { type EnvironmentSetting, readEnvironment } from './environment.ts'
import { coreSchema } from './schema.ts'
import type { HydeConfig, UserConfig } from './types.ts'
import { findUnknownKeys, type UnknownKey } from './unknown-keys.ts'

type KeyPath = readonly (string | number)[]

/** Loads and validates the config: the core's keys first, then each section as an extension declares it. */
export class Settings {
  values = v.parse(coreSchema, {}) as HydeConfig
  /** The schemas of the extensions' sections that the main file may hold. */
  readonly sections = new Map<string, StandardSchemaV1>()
  readonly #kernel: HydeKernel
  readonly #knownKeys = new Set(Object.keys(coreSchema.entries))
  readonly #sectionFiles = new Map<string, ConfigFile>()
  readonly #pending: Promise<unknown>[] = []
  #mainFile?: ConfigFile
  #environment: EnvironmentSetting[] = []
  #input: Record<string, unknown> = {}

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
  }

  async load(overrides: UserConfig, environment: Readonly<Record<string, string | undefined>>): Promise<void> {
    this.#mainFile = await loadConfigFile(this.#kernel, 'hyde.config')
    const written = this.#mainFile ? this.#mainFile.value : {}
    if (!isRecord(written)) {
      throw new HydeError('The config is not a set of keys and values.', {
        file: this.#mainFile?.file,
        value: written,
        hint: "Give an object, like { name: 'My site' }.",
      })
    }
    this.#environment = readEnvironment(this.#kernel, environment)
    const fromEnvironment = Object.fromEntries(this.#environment.map(({ key, value }) => [key, value]))
    this.#input = [fromEnvironment, overrides].reduce(overlay, written) as Record<string, unknown>
    const own = Object.entries(this.#input).filter(([key]) => this.#knownKeys.has(key))
    Object.assign(this.values, await this.#validate(Object.fromEntries(own), coreSchema, []))
  }

  addSection(name: string, schema: StandardSchemaV1): Promise<unknown> {
    if (this.#knownKeys.has(name)) {
      throw new HydeError(`The config section "${name}" is already declared.`, { hint: 'Give yours another name.' })
    }
    if (typeof schema?.['~standard']?.validate !== 'function') {
      throw new HydeError(`The schema of the config section "${name}" is not a Standard Schema.`, {
        hint: 'Give a schema made with Valibot, Zod or ArkType.',
      })
    }
    this.#knownKeys.add(name)
    const loading = this.#loadSection(name, schema)
    // `settled` reports the failure, also where the extension does not await.
    loading.catch(() => {})
    this.#pending.push(loading)
    return loading
  }

  async settled(): Promise<void> {
    await Promise.all(this.#pending.splice(0))
  }

  /** Only when every extension has registered is it known which keys nobody knows. */
  warnOfUnknownKeys(): void {
    const known = [...this.#knownKeys]
    for (const key of Object.keys(this.#input)) {
      if (!this.#knownKeys.has(key) && key !== '$schema') this.#warnOfKey({ path: [key], known })
    }
    const classNames = [...this.#kernel.extensions.pageClasses.keys()].map(({ name }) => name)
    const words = Object.keys(this.#kernel.views.words)
    const namesIn = { sourceDirectories: classNames, outputDirectories: classNames, translations: words }
    for (const [section, names] of Object.entries(namesIn)) {
      for (const name of Object.keys(this.values[section as keyof typeof namesIn])) {
        if (!names.includes(name)) this.#warnOfKey({ path: [section, name], known: names })
      }
    }
    const loaded = [...this.#sectionFiles.values()].map(({ file }) => file)
    for (const [name, file] of configFilesIn(this.#kernel, 'config')) {
      // Other tools keep files in config/ too, so only a near miss is worth a word.
      const meant = loaded.includes(file) ? undefined : nearest(name, known)
      if (meant === undefined) continue
      const hint = meant in coreSchema.entries ? `Set "${meant}" in hyde.config.` : `Did you mean "${meant}"?`
      this.#kernel.warn('No extension reads this config file.', { file, hint })
    }
  }

  locate(path: KeyPath): DiagnosticDetails {
    const sectionFile = this.#sectionFiles.get(String(path[0]))
    if (sectionFile) return this.#locateIn(sectionFile, path.slice(1))
    const fromEnvironment = this.#environment.find(({ key }) => key === path[0])
    if (fromEnvironment) return { hint: `It is set by ${fromEnvironment.origin}.` }
    return this.#mainFile ? this.#locateIn(this.#mainFile, path) : {}
  }

  #locateIn({ file, text }: ConfigFile, path: KeyPath): DiagnosticDetails {
    return { file, ...this.#kernel.once(`keys of ${file}`, () => new KeyLocator(text)).locate(path) }
  }

  async #loadSection(name: string, schema: StandardSchemaV1): Promise<unknown> {
    const ownFile = await loadConfigFile(this.#kernel, `config/${name}`)
    if (ownFile && isRecord(this.#mainFile?.value) && this.#mainFile.value[name] != null) {
      throw new HydeError(`"${name}" is set both here and in ${ownFile.file}.`, {
        ...this.locate([name]),
        hint: 'Keep it in one place.',
      })
    }
    if (ownFile) this.#sectionFiles.set(name, ownFile)
    else this.sections.set(name, schema)
    const value = await this.#validate(overlay(ownFile?.value, this.#input[name]) ?? {}, schema, [name])
    Object.assign(this.values, { [name]: value })
    return value
  }

  async #validate(input: unknown, schema: StandardSchemaV1, base: KeyPath): Promise<unknown> {
    const { validate } = schema['~standard']
    let result = await validate(input)
    if (result.issues) result = await validate(withoutEmptyKeys(input))
    if (!result.issues) {
      for (const unknown of findUnknownKeys(input, result.value, schema, [...base])) this.#warnOfKey(unknown)
      return result.value
    }
    const errors = result.issues.map(({ message, path = [] }) => {
      const keys = [...base, ...path.map((step) => String(typeof step === 'object' ? step.key : step))]
      return new HydeError(`The config key "${keys.join('.')}" is not valid. ${message.replace(/\.$/, '')}.`, {
        hint: 'Correct the value, or remove the key to use its default.',
        ...this.locate(keys),
      })
    })
    throw HydeError.combine(errors)
  }

  #warnOfKey({ path, known }: UnknownKey): void {
    const otherwise =
      path.length === 1 ? 'Remove it, or install the extension that reads it.' : `Known: ${known.join(', ')}.`
    this.#kernel.warn(`Unknown config key "${path.join('.')}".`, {
      ...this.locate(path),
      hint: didYouMean(String(path.at(-1)), known) ?? otherwise,
    })
  }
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
