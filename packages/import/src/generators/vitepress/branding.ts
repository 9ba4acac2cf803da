import { posix } from 'node:path'
import type { OldSite } from '../../old-site.ts'
import { reportUnknowns } from '../../script/index.ts'
import { asData, asText, type Data } from '../../source/data.ts'
import { headTags, isIcon } from './head.ts'
import type { Site } from './site.ts'

/** The brand colour, if a style sheet of the theme gives it as a plain colour. */
export function accentOf({ source }: Site): string | undefined {
  const sheets = source.list('.vitepress/theme').filter((file) => /\.(s?css|less)$/.test(file))
  const colors = sheets.map(
    (file) => /--vp-c-brand(?:-1)?:\s*(#(?:[\da-f]{3}){1,2})\s*[;!]/i.exec(source.text(file))?.[1],
  )
  return colors.find(Boolean)
}

export function picturesOf(site: Site, config: Data): Pick<OldSite, 'logo' | 'favicon'> {
  const {
    source,
    findings,
    config: { publicDir, srcDir, base },
  } = site
  const find = (link: unknown): string | undefined => {
    const typed = asText(asData(link).src ?? link)
    if (typed === undefined || /^https?:/.test(typed)) return typed
    const path = posix.join('/', typed.replace(/[?#].*/, ''))
    const paths = [path, path.replace(base, '/'), `/${posix.basename(path)}`].flatMap((each) => [
      publicDir + each,
      `./${srcDir}${each}`,
    ])
    const file = source.firstFile(paths)
    if (file === undefined)
      findings.add('setting', 'The file of this logo or icon was not found.', {
        file: site.config.file,
        value: typed.slice(0, 80),
      })
    return file && source.normalize(file)
  }
  const { logo } = asData(config.themeConfig)
  reportUnknowns(findings, 'the logo', logo)
  const [light, dark] = [find(asData(logo).light ?? logo), find(asData(logo).dark)]
  const icons = headTags(site, config.head).filter(isIcon)
  return { logo: light ? { light, dark } : undefined, favicon: find(icons[0]?.attributes.href) }
}
