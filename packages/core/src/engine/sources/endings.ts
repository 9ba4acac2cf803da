import type { PageClass } from '../pages/hyde-page.ts'

const MARKDOWN_ENDINGS: readonly string[] = ['.md', '.markdown', '.mdown', '.mkd', '.mkdn', '.mkdown']

/** The endings of a class's files, in lower case and with their dots. Its own comes first. */
export function endingsOf({ fileExtension }: Pick<PageClass, 'fileExtension'>): readonly string[] {
  const own = fileExtension.toLowerCase().replace(/^(?=[^.])/, '.')
  return own === '.md' ? MARKDOWN_ENDINGS : [own]
}

export const hasEnding = (path: string, ending: string): boolean => path.slice(-ending.length).toLowerCase() === ending

export const isMarkdownFile = (path: string): boolean => MARKDOWN_ENDINGS.some((ending) => hasEnding(path, ending))
