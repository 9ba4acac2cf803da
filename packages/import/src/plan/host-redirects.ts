import { HydeError } from '@hyde/core'
import type { Findings } from '../findings.ts'
import type { OldRedirect, OldSite } from '../old-site.ts'
import { asData, asList, asText, readData } from '../source/data.ts'
import type { SourceFolder } from '../source/source-folder.ts'
import { decodePath } from './paths.ts'

interface Rule {
  from?: string
  to?: string
  status: string
  /** Whether it depends on a query, a country, a cookie or the like. */
  hasConditions: boolean
  line?: number
}

const READERS: Record<string, (source: SourceFolder, file: string) => Rule[]> = {
  _redirects: (source, file) =>
    source
      .text(file)
      .split('\n')
      .flatMap((text, index) => {
        const [from, to, status = '301', ...conditions] = text
          .replace(/(^|\s)#.*/, '')
          .trim()
          .split(/\s+/)
        return from ? [{ from, to, status, hasConditions: conditions.length > 0, line: index + 1 }] : []
      }),
  'netlify.toml': (source, file) =>
    rulesIn(source, file).map(({ from, to, status = 301, conditions, query }) => ({
      from: asText(from),
      to: asText(to),
      status: String(status),
      hasConditions: (conditions ?? query) !== undefined,
    })),
  'vercel.json': (source, file) =>
    rulesIn(source, file).map(({ source: from, destination, permanent, statusCode, has, missing }) => ({
      from: asText(from),
      to: asText(destination),
      status: String(statusCode ?? (permanent === false ? 307 : 308)),
      hasConditions: (has ?? missing) !== undefined,
    })),
}

const rulesIn = (source: SourceFolder, file: string): Record<string, unknown>[] =>
  asList(asData(readData(source, file)).redirects).map(asData)

/** The redirects that the old site left to its host. As Hyde's, the plain ones work on any host. */
export function readHostRedirects(site: OldSite, source: SourceFolder, findings: Findings): OldRedirect[] {
  const top = source.prefix.replace(/[^/]+/g, '..')
  return Object.entries(READERS).flatMap(([name, read]) => {
    // A file that the site published comes over as it is, so none of its rules is lost.
    const published = site.files.find(({ address }) => address === name)?.source
    const file = published ?? source.firstFile([name, `${top}/${name}`].map((path) => source.normalize(path)))
    if (file === undefined) return []
    try {
      return read(source, file).flatMap((rule) => plainRedirect(rule, file, published ? undefined : findings) ?? [])
    } catch (error) {
      const { message, line } = HydeError.from(error)
      findings.add('address', "The host's redirects in this file cannot be read.", { file, line, value: message })
      return []
    }
  })
}

function plainRedirect(
  { from = '', to = '', status, hasConditions, line }: Rule,
  file: string,
  findings: Findings | undefined,
): OldRedirect | undefined {
  const isPlain =
    /^\/(?!\/)[^*:?(]*$/.test(from) && /^(https?:\/\/|\/)/.test(to) && /^30[1278]!?$/.test(status) && !hasConditions
  if (isPlain) return { from: decodePath(from), to: { link: to }, file, line, isTemporary: /^30[27]/.test(status) }
  findings?.add('address', 'This rule of the host is no plain redirect, so it does not come over.', {
    file,
    line,
    value: `${from} ${to}`,
    hint: "Keep it in the host's own file, or write it as a pattern in config/redirects.ts.",
  })
  return undefined
}
