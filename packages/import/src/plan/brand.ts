import { posix } from 'node:path'
import type { Findings } from '../findings.ts'
import type { OldSite, ProjectFile, Settings } from '../old-site.ts'
import type { Claims } from './claims.ts'
import type { OldLinks } from './links/old-links.ts'
import { isExternal } from './paths.ts'

export interface BrandContext {
  oldLinks: OldLinks
  findings: Findings
  files: Claims<string>
  settings: Settings
}

/** Sets the logo, and gives the copies that `_media` needs for it and for the favicon. */
export function planBrand(
  { logo, favicon }: OldSite,
  { oldLinks, findings, files, settings }: BrandContext,
): ProjectFile[] {
  const copies: ProjectFile[] = []
  const inMedia = (source: string, name: string): string | undefined => {
    if (isExternal(source)) return source
    const file = oldLinks.fileOf(source)
    if (!file)
      return void findings.add('setting', 'The logo or the favicon is left out, since its file is missing.', {
        value: source,
      })
    const same = [file.file, ...copies.filter((copy) => copy.source === source).map(({ path }) => path)].find((path) =>
      name.startsWith('favicon.') ? path === `_media/${name}` : path?.startsWith('_media/'),
    )
    const path = same ?? files.freePathLike(`_media/${name}`)
    if (!same) copies.push({ path, source })
    files.claim(path, source)
    return path.slice('_media/'.length)
  }

  const [light, dark] = [logo?.light, logo?.dark].map((source) => source && inMedia(source, posix.basename(source)))
  if (light) settings.logo = dark && dark !== light ? { light, dark } : light
  const name = `favicon${posix.extname(favicon ?? '').toLowerCase()}`
  const isThere = [`_static/${name}`, `_media/${name}`].some((path) => files.ownerOf(path) === favicon)
  if (favicon && !isThere && /\.(svg|png|ico)$/.test(name)) inMedia(favicon, name)
  return copies
}
