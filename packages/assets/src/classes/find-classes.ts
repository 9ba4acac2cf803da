import { createHash } from 'node:crypto'
import type { AssetCompilation, HydeKernel } from '@hyde/core'
import type { SourceEntry } from '@tailwindcss/oxide'
import { hashOf } from '../cache/inputs.ts'
import { ownVersion } from '../cache/packages.ts'
import { mayBeClass, type Vocabulary } from '../tailwind/vocabulary.ts'
import { fileText, otherFiles, pageTexts, type Text } from './texts.ts'

export interface ClassSearch {
  /** False where `source(…)` takes the place of what Hyde would scan. */
  scansSite: boolean
  /** What `@source` and `@source not` name. */
  sources: SourceEntry[]
  vocabulary: Vocabulary
}

// Texts are scanned and cached in groups: an edit then scans one group, and a cold build makes few calls.
const GROUPS = 32

/**
 * The words that may be classes, sorted. They are found in the sources, since every rendered page holds the hash of the
 * style sheet. Other words are dropped, so that an edit to prose changes nothing here and Tailwind need not run.
 */
export async function findClasses(
  kernel: HydeKernel,
  compilation: AssetCompilation,
  scripts: readonly string[],
  { scansSite, sources, vocabulary }: ClassSearch,
): Promise<string[]> {
  let texts = scansSite ? [...pageTexts(kernel), ...[...otherFiles(kernel), ...scripts].map(fileText)] : []
  if (sources.length > 0) {
    const { excludedBy, filesNamedBy } = await import('./source-rules.ts')
    const isExcluded = excludedBy(sources)
    texts = [
      ...texts.filter(({ name }) => !isExcluded(name)),
      ...filesNamedBy(kernel, compilation, sources).map(fileText),
    ]
  }
  const key = ['@hyde/assets classes', hashOf([ownVersion(), vocabulary])]
  const found = new Set<string>()
  for (const group of groupsOf(texts)) {
    const hash = createHash('sha1')
    for (const { extension, content } of group) hash.update(`\0${extension}\0`).update(content)
    const classes = await kernel.cache.remember([...key, hash.digest('hex')], async () =>
      (await (await import('./scan.ts')).scan(group)).filter(mayBeClass(vocabulary)),
    )
    for (const name of classes) found.add(name)
  }
  return [...found].sort()
}

/** A text's group follows from its name alone, so a new page leaves the other groups as they were. */
function groupsOf(texts: readonly Text[]): Text[][] {
  const groups = Array.from({ length: GROUPS }, (): Text[] => [])
  for (const text of texts) {
    let sum = 0
    for (let index = 0; index < text.name.length; index++) sum = (sum * 31 + text.name.charCodeAt(index)) % 65_521
    groups[sum % GROUPS]?.push(text)
  }
  return groups.filter((group) => group.length > 0)
}
