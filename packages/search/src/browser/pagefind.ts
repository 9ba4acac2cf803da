/** The part of Pagefind's browser API that a search uses. Its package has types for the indexer only. */
export interface Pagefind {
  search(query: string): Promise<{ results: Result[] }>
}

export interface Result {
  id: string
  /** The positions of the words that matched. */
  words: number[]
  matchedMetaFields?: string[]
  /** Fetches the page's text. */
  data(): Promise<{ content: string; meta: { title: string } }>
}
