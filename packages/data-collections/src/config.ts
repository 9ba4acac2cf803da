import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as v from 'valibot'
import { isSchema } from './validate.ts'

export interface CollectionPagesConfig {
  /** Rendered once for each entry, which it gets as `entry`. */
  view: string
  /** The default is the collection's name. */
  outputDirectory?: string
  /** The dot path of the field that titles the page, in place of `title`. */
  titleKey?: string
}

export interface CollectionConfig {
  /** Checks every entry on every build, whether or not a page reads the collection. */
  schema?: StandardSchemaV1
  /** Makes a page of each entry. A text is the name of the view. */
  pages?: string | CollectionPagesConfig
}

export interface DataCollectionsConfig {
  /** From the project root. The default is `resources/collections`. */
  directory?: string
  /** By name. A collection needs no entry here to be read. */
  collections?: Record<string, CollectionConfig>
}

declare module '@hyde/core' {
  interface HydeConfig {
    dataCollections: DataCollectionsConfig
  }
  interface UserConfig {
    dataCollections?: DataCollectionsConfig
  }
}

const text = v.pipe(v.string(), v.trim(), v.nonEmpty('It must not be empty'))

/** In YAML, a key with nothing after it is `null`, and means that it is not set. */
const unlessEmpty = <S extends v.GenericSchema>(schema: S) =>
  v.optional(
    v.pipe(
      v.nullable(schema),
      v.transform((value) => value ?? undefined),
    ),
  )

const pages = v.union(
  [text, v.object({ view: text, outputDirectory: unlessEmpty(v.string()), titleKey: unlessEmpty(text) })],
  "Give the name of a view, or an object like { view: 'member' }",
)

const collection = v.object({
  schema: unlessEmpty(v.custom<StandardSchemaV1>(isSchema, 'Give a schema made with Zod, Valibot or ArkType')),
  pages: unlessEmpty(pages),
})

export const configSchema: StandardSchemaV1<unknown, DataCollectionsConfig> = v.object({
  directory: unlessEmpty(text),
  collections: unlessEmpty(
    v.record(
      v.string(),
      v.pipe(
        // A bare schema is an object too, and would be taken for settings that check nothing.
        v.custom((value) => !isSchema(value), 'Put the schema under a key: { schema: ... }'),
        collection,
      ),
    ),
  ),
})
