import { HydeError, type Route } from '@hyde/core'
import { createIndex, type HTMLFile, type IndexFile, type PagefindIndex } from 'pagefind'

const PAGES_AT_ONCE = 64
// Pagefind's ready-made interfaces, which no page here loads.
const UNUSED = /^pagefind-(?:.*ui|highlight)\.(?:js|css)$/

export async function runPagefind(
  routes: readonly Route[],
  language: string,
  documentOf: (route: Route) => Promise<HTMLFile>,
): Promise<IndexFile[]> {
  const index = await start(language)
  try {
    for (let first = 0; first < routes.length; first += PAGES_AT_ONCE) {
      const batch = routes.slice(first, first + PAGES_AT_ONCE)
      // All are read before any is sent, because the order of arrival decides the bytes of the index.
      const documents = await Promise.all(batch.map(documentOf))
      const answers = await Promise.all(documents.map((document) => index.addHTMLFile(document)))
      for (const [at, { errors }] of answers.entries()) check(errors, batch[at])
    }
    const { files, errors } = await index.getFiles()
    check(errors)
    return files
      .map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), content }))
      .filter(({ path }) => !UNUSED.test(path))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
  } finally {
    // Not Pagefind's close(): its one process serves every kernel, and ends when Node does.
    await index.deleteIndex().catch(() => {})
  }
}

async function start(language: string): Promise<PagefindIndex> {
  try {
    const { index, errors } = await createIndex({
      forceLanguage: language.toLowerCase(),
      excludeSelectors: ['[data-hyde-ignore]'],
    })
    if (!index) throw new Error(errors.join(' '))
    return index
  } catch (cause) {
    throw new HydeError(`Pagefind could not start: ${(cause as Error).message.split('\n')[0]}`, {
      cause,
      hint: 'Install again with optional dependencies, which hold its program, or set PAGEFIND_BINARY_PATH to a copy.',
    })
  }
}

function check(errors: readonly string[], route?: Route): void {
  if (errors.length === 0) return
  throw new HydeError(`Pagefind could not index ${route?.outputPath ?? 'the site'}: ${errors.join(' ')}`, {
    file: route?.sourcePath,
    hint: 'Keep a page out of the index with search.exclude in the config.',
  })
}
