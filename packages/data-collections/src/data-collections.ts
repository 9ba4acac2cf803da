import { type Collection, currentKernel, HydeError } from '@hyde/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { DataPage } from './data-page.ts'
import type { CollectionName, DataOf, MarkdownEntry, YamlEntry } from './entry-types.ts'
import { JSON_FORMAT, MARKDOWN, YAML } from './formats.ts'
import type { Store } from './store.ts'

/** The service that holds a kernel's store. Only the facade is public. */
export const STORE = 'dataCollections.store'

/** Reads a folder of data files for the current kernel. Entries are keyed like `testimonials/1.md`. */
export class DataCollections {
  private constructor() {}

  /** The `.md` files, each as a `MarkdownDocument`. A schema checks the front matter. */
  static markdown<Name extends CollectionName, Schema extends StandardSchemaV1 | undefined = undefined>(
    name: Name,
    schema?: Schema,
  ): Collection<MarkdownEntry<DataOf<Name, Schema>>, string> {
    return store().read(MARKDOWN, name, schema) as never
  }

  /** The `.yaml` and `.yml` files, each as a `FrontMatter`. */
  static yaml<Name extends CollectionName, Schema extends StandardSchemaV1 | undefined = undefined>(
    name: Name,
    schema?: Schema,
  ): Collection<YamlEntry<DataOf<Name, Schema>>, string> {
    return store().read(YAML, name, schema) as never
  }

  /** The `.json` files, each as a plain value. HydePHP's `asArray` flag may stand for the schema, to no effect. */
  static json<Name extends CollectionName, Schema extends StandardSchemaV1 | boolean | undefined = undefined>(
    name: Name,
    schema?: Schema,
  ): Collection<DataOf<Name, Schema>, string> {
    return store().read(JSON_FORMAT, name, typeof schema === 'boolean' ? undefined : schema) as never
  }

  /** The pages that the config makes of a collection, by the keys of their entries. Drafts have none. */
  static pages(name: CollectionName): Collection<DataPage, string> {
    return store().pagesOf(name)
  }

  /** Lets an extension move the base directory. A `directory` in the site's config wins. */
  static setDirectory(directory: string): void {
    store().setDirectory(directory)
  }
}

function store(): Store {
  const kernel = currentKernel()
  if (kernel.has(STORE)) return kernel.get(STORE) as Store
  throw new HydeError('Data collections are not available: @hyde/data-collections has not registered.', {
    hint: 'Add it to the dependencies in package.json, and use it in a view, or in a hook from booting() on.',
  })
}
