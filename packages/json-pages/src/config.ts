import * as v from 'valibot'
import type { JsonPageObject } from './json-page.ts'

/** An HTTP API that answers with pages. */
export interface JsonPageSource {
  url: string
  /** Sent only to the origin of `url`. An unset value, such as a missing environment variable, is an error. */
  headers?: Readonly<Record<string, string | undefined>>
  /** The folder of the site that the pages go in. The default is that of `JsonPage`: the root. */
  outputDirectory?: string
  /** Turns one reply into a list of pages. Annotate `reply` with the type that your API has. */
  map?(reply: unknown): readonly JsonPageObject[] | Promise<readonly JsonPageObject[]>
  /** Milliseconds for one request, its body included. The default is 10,000. */
  timeout?: number
  /** Further tries after a rate limit, a 5xx or a broken connection. The default is 3. */
  retries?: number
  /** The most replies to read by following `Link: rel="next"`. The default is 100. */
  maxPages?: number
  /**
   * The headers and query parameters whose values may change without changing the content. `password` also names that
   * of `url`. The default is those with a usual name for a token. With `[]`, a saved reply needs the same tokens.
   */
  rotatingTokens?: readonly string[]
}

export interface JsonPagesConfig {
  sources?: readonly JsonPageSource[]
}

/** A source with its defaults filled in. */
export type SourceConfig = JsonPageSource & Required<Omit<JsonPageSource, 'outputDirectory' | 'map' | 'rotatingTokens'>>

declare module '@hyde/core' {
  /** What a site writes. */
  interface UserConfig {
    jsonPages?: JsonPagesConfig
  }
  /** What `kernel.config` holds. */
  interface HydeConfig {
    jsonPages: { sources: SourceConfig[] }
  }
}

// Valibot's own messages quote the value. Wherever that could be a secret, these rules bring a message of their own.

const URL_RULE = 'It must be a whole address that starts with https:// or http://'
const url = v.pipe(
  v.string(URL_RULE),
  v.check((text) => /^https?:$/.test(URL.parse(text)?.protocol ?? ''), URL_RULE),
)

// Valibot would take a list or a `Headers` for an object, and drop what is in it.
const isPlainObject = (input: unknown): input is Record<string, unknown> =>
  Object.prototype.toString.call(input) === '[object Object]'

const headers = v.pipe(
  v.custom<Record<string, unknown>>(
    (input) => isPlainObject(input) && Object.keys(input).every((name) => /^[\w!#$%&'*+.^`|~-]+$/.test(name)),
    "It must be an object of names and values, like { Authorization: 'Bearer ...' }",
  ),
  v.record(
    v.string(),
    v.pipe(
      v.string('It must be text. If it comes from an environment variable, check that the variable is set'),
      v.trim(),
      v.regex(/^[\t -~]*$/, 'It must be one line of ASCII'),
    ),
  ),
)

const wholeNumber = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most))

const NAMES_RULE = "It must be a list of names, like ['Authorization']"

const source = v.object(
  {
    url,
    headers: v.optional(headers, {}),
    outputDirectory: v.optional(v.string()),
    map: v.optional(v.function()),
    timeout: v.optional(wholeNumber(1, 3_600_000), 10_000),
    retries: v.optional(wholeNumber(0, 10), 3),
    maxPages: v.optional(wholeNumber(1, 100_000), 100),
    rotatingTokens: v.optional(v.array(v.string(NAMES_RULE), NAMES_RULE)),
  },
  'A source is an object with a "url"',
)

export const schema = v.pipe(
  v.custom<Record<string, unknown>>(isPlainObject, 'It must be an object, like { sources: [{ url }] }'),
  v.object({ sources: v.optional(v.array(source, 'It must be a list, like [{ url }]'), []) }),
)
