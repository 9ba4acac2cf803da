import * as v from 'valibot'

export interface SearchConfig {
  /** Route keys, or identifiers of docs pages, to keep out of the index. `*` stands for any text. */
  exclude: string[]
  /** Whether a site with docs gets the page `docs/search`. */
  page: boolean
}

declare module '@hyde/core' {
  interface HydeConfig {
    search: SearchConfig
  }
  interface UserConfig {
    search?: Partial<SearchConfig>
  }
}

// YAML reads the key of a page called 2024 as a number.
const key = v.pipe(v.union([v.string(), v.number()]), v.transform(String))

export const schema: v.GenericSchema<unknown, SearchConfig> = v.object({
  exclude: v.nullish(v.array(key, 'Give a list of route keys, like ["imprint", "archive/*"]'), []),
  page: v.nullish(v.boolean(), true),
})
