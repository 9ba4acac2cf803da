import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type Command, HydeError, type HydeKernel, type Route } from '@hyde/core'
import { percentEncode } from '../percent-encoding.ts'
import type { Redirect } from '../redirect.ts'
import { sourceAt } from '../source.ts'
import { formerAddresses } from './address-changes.ts'
import { isAnswered, pathOf } from './lost-urls.ts'
import { readOldUrls, urlOfFile } from './old-site.ts'
import { proposer } from './proposals.ts'

/** What `--json` prints. */
interface Report {
  checked: number
  lost: { url: string; proposal: string | null }[]
  redirects: Record<string, string>
}

/** The URLs that a project must never lose. They are checked unless the call names others. */
const KEPT_LIST = 'old-urls.txt'

/** A path as the config must spell it, so that it is neither a pattern nor the end of a quoted text. */
const forConfig = (path: string): string => percentEncode(path, /[%?#*:'\\\p{Cc}]|\s$/gu)

/** A route key stays right if the page moves again. With a slash before it, it could be another page's address. */
function targetFor(kernel: HydeKernel, route: Route): string {
  const other = kernel.routes().resolve(`/${route.routeKey}`)
  return route.isMoved && other !== route ? route.routeKey : `/${route.routeKey}`
}

export const checkCommand = (redirects: () => ReadonlyMap<string, Redirect>): Command => ({
  name: 'redirects:check',
  description:
    'List the URLs that would now be a 404: of an old site (a sitemap, a list or a built folder), or of pages that moved',
  arguments: ['[OLD]'],
  options: { json: { type: 'boolean', description: 'Print JSON, for tools' } },

  async run({ kernel, args: [old], options, print }) {
    // From the shell's folder, and with --root also from the project's.
    const given =
      old === undefined ? undefined : await readOldUrls(kernel, existsSync(old) ? resolve(old) : kernel.path(old), old)
    const hasList = !given && existsSync(kernel.path(KEPT_LIST))
    const listed = hasList ? await readOldUrls(kernel, kernel.path(KEPT_LIST), KEPT_LIST) : []
    // A check of nothing would pass, and let any deployment through.
    if (!given && !hasList && !existsSync(kernel.path(kernel.config.outputDirectory))) {
      const hint = 'Name the old site: a sitemap, a text file of URLs or a built folder.'
      throw new HydeError('There is no earlier build to compare with.', { hint })
    }
    await kernel.boot()
    const former = formerAddresses(kernel)
    const urls = given ?? [...new Set([...listed, ...[...former.keys()].map((file) => urlOfFile(kernel, file))])]
    const linked = await kernel.linkedFiles()
    const linkedPaths = new Set(linked.map(({ outputPath }) => outputPath))

    const propose = proposer(kernel, linked, former)
    const report: Report = { checked: urls.length, lost: [], redirects: {} }
    const proposedFiles = new Set<string>()
    for (const url of urls) {
      const path = pathOf(kernel, url)
      if (path !== undefined && isAnswered(kernel, path, redirects(), linkedPaths)) continue
      const route = path === undefined ? undefined : propose(path)
      const proposal = route ? forConfig(targetFor(kernel, route)) : null
      report.lost.push({ url, proposal })
      if (path === undefined || proposal === null) continue
      // Two spellings of one file need one redirect, and two would be an error.
      const file = sourceAt(path).file.toLowerCase()
      if (!proposedFiles.has(file)) report.redirects[forConfig(path)] = proposal
      proposedFiles.add(file)
    }

    const withQuery = urls.find((url) => /^[^#]*\?./.test(url))
    if (withQuery) kernel.notice(`A URL with a query, such as ${withQuery}, was checked by its path alone.`)
    print(options.json ? JSON.stringify(report, null, 2) : describe(report))
    return report.lost.length > 0 ? 1 : 0
  },
})

function describe({ checked, lost, redirects }: Report): string {
  const total = `${checked} ${checked === 1 ? 'URL' : 'URLs'}`
  if (lost.length === 0) return `Checked ${total}: none is lost.`
  const urls = lost.map(
    ({ url, proposal }) => `  ${percentEncode(url, /\p{Cc}/gu)}${proposal ? '' : '  (no proposal)'}`,
  )
  const entries = Object.entries(redirects).map(([from, to]) => `  '${from}': '${to}',`)
  const config = entries.length > 0 ? ['', 'Proposed, to review and paste:', '', 'redirects: {', ...entries, '}'] : []
  return [`Checked ${total}: ${lost.length} would be a 404.`, '', ...urls, ...config].join('\n')
}
