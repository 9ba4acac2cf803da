import type { SourceFolder } from '../../source/source-folder.ts'
import { isLocalUrl, type OldConfig } from './config.ts'

const IN_WORKFLOW = /(?:SITE_URL\s*[=:]|env-site-url:)\s*["']?(https?:\/\/[\w.:/~%-]+)["']?(?=\s|$)/g

/** The usual place for the URL is `.env`, which is rarely committed. So the workflow and the last build are asked too. */
export function siteUrlOf(config: OldConfig, source: SourceFolder, output: string): string | undefined {
  const workflows = source.list('.github/workflows').filter((file) => !/preview|staging|test/i.test(file))
  const host = [`${output}/CNAME`, 'CNAME']
    .map((file) => source.textOrEmpty(file).trim())
    .find((text) => /^[\w.-]+$/.test(text))
  const candidates = [
    config.text('hyde.url', 'hyde.site_url'),
    ...workflows.flatMap((file) => [...source.textOrEmpty(file).matchAll(IN_WORKFLOW)].map((match) => match[1])),
    /<channel>.*?<link>([^<]+)/s.exec(source.textOrEmpty(`${output}/feed.xml`))?.[1],
    /<loc>([^<]+)\/404(\.html)?</.exec(source.textOrEmpty(`${output}/sitemap.xml`))?.[1],
    host && `https://${host}`,
  ]
  return candidates.find((url) => url && !isLocalUrl(url))?.replace(/\/+$/, '')
}
