import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { paragraph } from '../corpus.mjs'
import { htmlFilesIn, pagefindPages } from '../output.mjs'
import { hydeManual, hydeManualInScopes } from '../sites/hyde.mjs'

const LANGUAGES = ['en', 'fr', 'de', 'es']
const OLD_VERSIONS = ['1.x', '2.x']

/** A manual in several languages and versions, beside the same manual alone. */
export async function scopes({ report, size }) {
  const count = size(500)
  const alone = hydeManual(count)
  const sites = {
    'all translated': hydeManualInScopes(count, { languages: LANGUAGES, versions: OLD_VERSIONS, isTranslated: true }),
    'none translated': hydeManualInScopes(count, { languages: LANGUAGES, versions: OLD_VERSIONS, isTranslated: false }),
  }
  const contestants = { [`${count} pages alone`]: alone.cold }
  for (const [name, site] of Object.entries(sites)) {
    contestants[`${name}, cold`] = site.cold
    contestants[`${name}, one edit`] = oneEdited(site, name === 'all translated' ? [''] : ['', ...LANGUAGES.slice(1)])
  }
  const editions = LANGUAGES.length * (OLD_VERSIONS.length + 1)
  const times = await report.race(
    `scopes: ${count} pages in ${editions} editions, with code, a sidebar and search`,
    3,
    contestants,
  )

  const docsIn = ({ output }) => htmlFilesIn(output).filter((path) => /(^|\/)docs\//.test(path)).length
  report.check(
    'docs pages',
    docsIn(alone) * editions,
    Object.fromEntries(Object.entries(sites).map(([name, site]) => [name, docsIn(site)])),
  )
  for (const name of Object.keys(sites)) {
    const cold = times[`${name}, cold`].seconds
    report.target(`${name}, a page, of one alone`, cold / editions / times[`${count} pages alone`].seconds, 1.2)
    report.target(`${name}, one edit, of cold`, times[`${name}, one edit`].seconds / cold, 0.15)
  }
}

/** Edits a current page in the default language. `folders` are those whose search must then find the new text. */
const oneEdited = (site, folders) => async (round) => {
  const marker = `Edit number ${round}.`
  appendFileSync(site.sources[round % site.count], paragraph(marker))
  const run = await site.warm()
  const isFound = (folder) => pagefindPages(join(site.output, folder)).some(({ content }) => content.includes(marker))
  if (!folders.every(isFound)) throw new Error('Search is stale after an edit.')
  return run
}
