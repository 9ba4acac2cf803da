import { InMemoryPage, type InMemoryPageInit, MarkdownDocument } from '@hyde/core'

export interface DataPageInit<Entry> extends InMemoryPageInit {
  collection: string
  key: string
  entry: Entry
}

/** The page of one entry of a data collection. */
export class DataPage<Entry = unknown> extends InMemoryPage {
  static override showInNavigation = false

  /** The name of the collection. */
  readonly collection: string
  /** The entry's key in it, like `team/ada.md`. */
  readonly key: string
  readonly entry: Entry

  constructor(init: InMemoryPageInit)
  constructor(init: DataPageInit<Entry>) {
    super({ ...init, data: { entry: init.entry } })
    this.collection = init.collection
    this.key = init.key
    this.entry = init.entry
  }

  /** The entry's own document, so that its page and a list of entries show the same HTML. */
  override get markdown(): MarkdownDocument | undefined {
    return this.entry instanceof MarkdownDocument ? this.entry : super.markdown
  }
}
