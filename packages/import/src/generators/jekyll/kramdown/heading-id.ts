/** kramdown makes a dash of two or three hyphens first, and then drops it with the other punctuation. */
export const headingId = (text: string): string =>
  text
    .toLowerCase()
    .replace(/---?|[^\p{L}\p{M}\p{Nd}\p{Pc}\- \t]/gu, '')
    .replace(/[ \t]/g, '-')
