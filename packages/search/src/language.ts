/** The language without its region or script, as `zh` of `zh-CN`. */
export function primaryLanguage(tag: string): string {
  return tag.toLowerCase().replace(/[-_].*/, '')
}

/** Whether Pagefind splits this language with a segmenter. It splits all others at spaces. */
export function isSegmented(tag: string): boolean {
  return ['zh', 'ja', 'th'].includes(primaryLanguage(tag))
}
