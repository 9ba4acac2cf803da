import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { HydeError, type HydeKernel } from '@hyde/core'
import { percentDecode } from '../percent-encoding.ts'

/** The URLs of a sitemap. The parts of a sitemap index are read from beside it: nothing is fetched. */
export async function readSitemap(
  kernel: HydeKernel,
  path: string,
  file: string,
  seen = new Set<string>(),
): Promise<string[]> {
  seen.add(path)
  const { isIndex, locations } = await parse(kernel.readText(path), file)
  if (!isIndex) return locations

  const parts: string[][] = []
  for (const location of locations) {
    const name = basename(percentDecode(location))
    const part = join(dirname(path), name)
    if (!existsSync(part)) {
      throw new HydeError(`This sitemap index lists ${location}, which is not beside it.`, {
        file,
        hint: `Download it into the same folder, as ${name}.`,
      })
    }
    if (!seen.has(part)) parts.push(await readSitemap(kernel, part, join(dirname(file), name), seen))
  }
  return parts.flat()
}

async function parse(xml: string, file: string): Promise<{ isIndex: boolean; locations: string[] }> {
  // Loaded here, so that a build does not wait for it.
  const { DomUtils, parseDocument } = await import('htmlparser2')
  const root = DomUtils.findOne(() => true, parseDocument(xml, { xmlMode: true }).children, false)
  const [, prefix = '', kind] = /^(\w+:)?(urlset|sitemapindex)$/.exec(root?.name ?? '') ?? []
  if (!root || !kind) {
    throw new HydeError('This is not a sitemap.', { file, hint: 'A sitemap starts with <urlset> or <sitemapindex>.' })
  }
  if (root.children.length > 0 && !xml.includes(`</${root.name}`)) {
    throw new HydeError('This sitemap is cut short.', { file, hint: 'Download it again.' })
  }
  // Two levels down and no further, where a sitemap lists the images of a page.
  const locations = DomUtils.getElementsByTagName(`${prefix}loc`, root)
    .filter((loc) => loc.parent?.parent === root)
    .map((loc) => DomUtils.textContent(loc).trim())
  const bad = locations.find((location) => location === '' || !URL.canParse(location, 'https://host'))
  if (bad !== undefined)
    throw new HydeError('A <loc> is not a URL.', { file, value: bad, hint: 'Correct or remove it.' })
  return { isIndex: kind === 'sitemapindex', locations }
}
