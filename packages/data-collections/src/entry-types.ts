import type { FrontMatter, MarkdownDocument } from '@hyde/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'

/** Maps a collection's name to the type of its schema in the config. A site adds to it by module augmentation. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface DataCollectionSchemas {}

/** Without the index signature of `FrontMatter`, so that a misspelt field is a type error. */
type Matter<Data> = Readonly<Data> & Pick<FrontMatter, 'get' | 'has' | 'toJSON'>

/** A `MarkdownDocument` whose front matter has passed a schema. */
export type MarkdownEntry<Data> = unknown extends Data
  ? MarkdownDocument
  : Omit<MarkdownDocument, 'matter'> & { readonly matter: Matter<Data> }

/** A `FrontMatter` that has passed a schema. What a schema gives that has no keys, such as a list, stays as it is. */
export type YamlEntry<Data> = unknown extends Data
  ? FrontMatter
  : Data extends Record<string, unknown>
    ? Matter<Data>
    : Data

export type Output<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : unknown

/** The data of an entry: by the schema of the call, else by the one declared for the name. */
export type DataOf<Name, Schema> = [Schema] extends [StandardSchemaV1]
  ? Output<Schema>
  : Name extends keyof DataCollectionSchemas
    ? Output<DataCollectionSchemas[Name]>
    : unknown

export type CollectionName = keyof DataCollectionSchemas | (string & {})
