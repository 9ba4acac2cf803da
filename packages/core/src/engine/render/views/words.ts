import type { Settings } from '../../config/settings.ts'
import type { Needs } from '../../kernel/parts.ts'
import type { Scope } from '../../scopes/scope.ts'

export type Words = Readonly<Record<string, string>>

/** The forms of a word with a number in it are its key with one of these after it, as `Intl.PluralRules` names them. */
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other']
const PLURAL_FORM = new RegExp(`_(${PLURAL_FORMS.join('|')})$`)

const withoutPluralForm = (key: string): string => key.replace(PLURAL_FORM, '')

/** The words that layouts print, in each scope's language. */
export class Vocabulary {
  /** The English words, below the site's `translations`. */
  readonly base: Record<string, string> = {}
  readonly #english: Record<string, string> = {}
  readonly #byScope = new Map<Scope, Words>()
  readonly #rules = new Map<string, Intl.PluralRules>()

  constructor(private readonly needs: Needs<'config' | 'scopes'>) {}

  add(defaults: Words): void {
    Object.assign(this.#english, defaults)
    const words = this.#translate([], this.needs.config.translations)
    for (const key of Object.keys(this.base)) if (!(key in words)) delete this.base[key]
    Object.assign(this.base, words)
    this.#byScope.clear()
  }

  /** Warns of each translation whose key is that of no word. Call it once every extension has registered. */
  checkTranslations(settings: Settings): void {
    const known = Object.keys(this.#english)
    settings.checkNames(this.needs.config.translations, ['translations'], known, withoutPluralForm)
    for (const { config, configPath = [] } of this.needs.scopes.dimensions.flatMap(({ values }) => values))
      settings.checkNames(config?.translations, [...configPath, 'translations'], known, withoutPluralForm)
  }

  of(scope: Scope): Words {
    if (scope.coordinates.length === 0) return this.base
    let words = this.#byScope.get(scope)
    if (!words) {
      const given = scope.coordinates.flatMap(({ value }) => (value.words ? [value.words] : []))
      const { translations } = scope.config
      const isBase = given.length === 0 && translations === this.needs.config.translations
      words = isBase ? this.base : this.#translate(given, translations)
      this.#byScope.set(scope, words)
    }
    return words
  }

  /** A word with its `{name}` placeholders filled. Its form follows `count`, or else the first number among the values. */
  fill(key: string, values: Readonly<Record<string, unknown>>): string {
    const { current } = this.needs.scopes
    const words = this.of(current)
    const count = [values.count, ...Object.values(values)].find((value) => typeof value === 'number')
    // Loading the rules takes some milliseconds, and most words have one form.
    const hasForms = count !== undefined && PLURAL_FORMS.some((form) => `${key}_${form}` in words)
    const form = hasForms ? words[`${key}_${this.#rulesOf(current.config.language).select(count)}`] : undefined
    return (form ?? words[key] ?? key).replace(/\{(\w+)\}/g, (place, name) => String(values[name] ?? place))
  }

  #translate(given: readonly Words[], translations: Words): Words {
    const words = { ...this.#english }
    for (const layer of [...given, translations]) {
      // The forms of another wording would not fit a new word.
      for (const key of Object.keys(words))
        if (PLURAL_FORM.test(key) && Object.hasOwn(layer, withoutPluralForm(key))) delete words[key]
      for (const [key, word] of Object.entries(layer))
        if (Object.hasOwn(this.#english, key) || Object.hasOwn(this.#english, withoutPluralForm(key))) words[key] = word
    }
    return words
  }

  #rulesOf(language: string): Intl.PluralRules {
    // English comes second so that a language which Node lacks does not fall back on the machine's.
    const rules = this.#rules.get(language) ?? new Intl.PluralRules([language, 'en'])
    this.#rules.set(language, rules)
    return rules
  }
}
