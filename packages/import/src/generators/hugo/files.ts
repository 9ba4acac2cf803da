import type { OldFile, OldPage, OldPart } from '../../old-site.ts'
import { asData } from '../../source/data.ts'
import { readPageFile } from '../../source/page-file.ts'
import { folderOf } from './content/addresses.ts'
import type { Resource } from './content/page.ts'
import type { Homes } from './homes.ts'
import type { Context } from './shortcodes/use.ts'
import { valueAt } from './site/config.ts'
import { filesOf, type MountedFile, plainMount } from './site/mounts.ts'
import type { Site } from './site/site.ts'
import { convertBody } from './syntax/convert-body.ts'

/** Most static files of a theme are its styles and scripts, so only those come over that a page names. */
function usedThemeFiles({ source, themes }: Site, pages: OldPage[]): MountedFile[] {
  const files = filesOf(
    source,
    themes.flatMap(({ folder }) => (folder === undefined ? [] : plainMount(source.normalize(`${folder}/static`)))),
  )
  if (files.length === 0) return []
  const words = new Set(
    pages.flatMap(({ matter, body }) => `${JSON.stringify(matter.data)} ${body.text}`.split(/[\s"'<>()=/?#]+/)),
  )
  return files.filter(({ path }) => path.includes('.') && path.split('/').every((part) => words.has(part)))
}

/** The static files and the resources of pages. */
export function publishedFiles(site: Site, resources: Resource[], pages: OldPage[], homes: Homes): OldFile[] {
  const byAddress = new Map<string, OldFile>()
  for (const { source, path } of [...filesOf(site.source, site.mounts('static')), ...usedThemeFiles(site, pages)])
    if (!byAddress.has(path) && !/(^|\/)\.git(keep|ignore)$/.test(path)) byAddress.set(path, { source, address: path })
  const others = resources
    .filter(({ isText }) => !isText)
    .map((resource): OldFile => {
      const { owner, source, path } = resource
      const isPublished =
        (owner.status === 'published' || owner.status === 'headless' || owner.kind !== 'page') &&
        asData(valueAt(owner.params, 'build', '_build')).publishresources !== false
      return { source, address: isPublished ? folderOf(owner) + path : undefined, home: homes.ofResource(resource) }
    })
  return [...byAddress.values(), ...others]
}

/** The Markdown in bundles, and whatever else pages include. An included file may include others. */
export function includedParts(context: Context, resources: Resource[], pages: OldPage[], homes: Homes): OldPart[] {
  const { source, findings } = context.site
  const inBundles = new Map(resources.filter(({ isText }) => isText).map((resource) => [resource.source, resource]))
  for (const [file, { owner }] of inBundles) {
    if (context.included.has(file)) continue
    context.included.set(file, owner)
    findings.add(
      'note',
      'Hugo made no page of this file in a bundle. It lies beside its page, with "_" before its name.',
      { file },
    )
  }
  const known = new Set(pages.map((page) => page.source))
  const parts: OldPart[] = []
  for (const [file, page] of context.included) {
    if (known.has(file)) continue
    const { matter, body } = readPageFile(source, file, findings)
    convertBody(context, page, body, /\.html?$/i.test(file) ? 'html' : 'markdown')
    body.edit([{ start: 0, end: 0, text: String(matter) }])
    const resource = inBundles.get(file)
    parts.push({ source: file, body, home: resource && homes.ofResource(resource) })
  }
  return parts
}
