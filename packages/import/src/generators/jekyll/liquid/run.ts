import type { Place, Topic } from '../../../findings.ts'
import type { Entry } from '../site/entries.ts'

/** What the Liquid of one page has read so far. That tells a list of posts from other text. */
export interface Run {
  entry: Entry
  /** Of the tag that is being worked out. Without it, nothing is reported. */
  place?: Place
  /** The posts whose address was read, in that order. */
  linkedPosts: Set<Entry>
  /** Such as `posts`, `tags`, `data`, `paginator` and `page`. */
  variables: Set<string>
  /** The file that the last `link` or `post_url` named. */
  linked?: Entry
  /** Whether the bodies of other pages read as empty. */
  skipsContent?: boolean
  /** Whether the includes of menus, headers and footers give nothing. */
  skipsChrome?: boolean
}

export const newRun = (entry: Entry, options: Partial<Run> = {}): Run => ({
  entry,
  linkedPosts: new Set(),
  variables: new Set(),
  ...options,
})

export type Report = (topic: Topic, message: string, value: string, hint: string) => void
