import type { SourceFolder } from '../../../source/source-folder.ts'

/** The versions that changed how addresses are made, by their middle number. */
export const SINCE = {
  /** Before it, a run of hyphens became one, and one at the end was dropped. */
  keptHyphens: 93,
  /** Before it, the spaces in a file's name were treated as those in a title. */
  hyphenForEachSpace: 123,
  /** Before it, `uglyURLs` gave a section `posts.html`. */
  uglySectionFolders: 148,
  /** Before it, an alias did not get its page's language. */
  aliasesInLanguage: 155,
} as const

const FILES = ['netlify.toml', 'vercel.json', '.gitlab-ci.yml', '.tool-versions', 'mise.toml', '.hvm', 'package.json']
const STATED = /hugo(?:[-_ ]?(?:extended|version)){0,2}["']?[ \t]*[:=]?[ \t]*["']?(?:extended[_-])?v?0\.(\d{2,3})\.\d/i

/** The middle number of the version that builds the site, if the files that deploy it pin one. */
export function versionOf(source: SourceFolder): number | undefined {
  const files = [...FILES.filter(source.isFile), ...source.list('.github/workflows')]
  const [stated] = files.flatMap((file) => STATED.exec(source.bytes(file).toString())?.[1] ?? [])
  return stated === undefined ? undefined : Number(stated)
}
