import { posix } from 'node:path'
import { asData, asText, asTexts } from '../../../source/data.ts'
import { isOn, valueAt } from '../site/config.ts'
import type { Site } from '../site/site.ts'
import { addressOf } from './addresses.ts'
import { applyCascade } from './cascade.ts'
import { type ContentFile, contentFiles } from './content-files.ts'
import { dateOf } from './dates.ts'
import { type HugoPage, isPublished, pathKey, type Resource } from './page.ts'
import { Tree } from './tree.ts'

export interface Content {
  /** One for each language, in the same order. */
  trees: [Tree, ...Tree[]]
  resources: Resource[]
}

/** Sorts the content files into pages and resources, and gives each page its date, status and address. */
export function readAllContent(site: Site): Content {
  const files = contentFiles(site).map((file) => (isWholeDocument(site, file) ? { ...file, format: undefined } : file))
  const isIndex = ({ format, name }: ContentFile, index: string): boolean =>
    format !== undefined && name.toLowerCase() === index
  const branches = new Set(files.filter((file) => isIndex(file, '_index')).map(({ folder }) => folder))
  const bundles = new Set(
    files.filter((file) => isIndex(file, 'index') && !branches.has(file.folder)).map(({ folder }) => folder),
  )
  const bundleOf = ({ folder }: ContentFile): string | undefined =>
    folder
      .split('/')
      .map((_, at, parts) => parts.slice(0, at + 1).join('/'))
      .find((each) => each !== '' && bundles.has(each))
  const isPage = (file: ContentFile): boolean => {
    const bundle = bundleOf(file)
    return file.format !== undefined && (bundle === undefined || (bundle === file.folder && isIndex(file, 'index')))
  }

  const pageFiles = new Set(files.filter(isPage))
  const trees = site.languages.map((language) => {
    const tree = new Tree(
      site,
      language,
      [...pageFiles].filter((file) => file.language === language),
    )
    settle(site, tree)
    return tree
  }) as Content['trees']

  const resources = files
    .filter((file) => !pageFiles.has(file))
    .map((file): Resource => {
      const own = trees.find(({ language }) => language === file.language) ?? trees[0]
      const bundle = bundleOf(file)
      const inBundle = bundle === undefined ? undefined : [own, ...trees].map((tree) => tree.at(bundle)).find(Boolean)
      const owner = inBundle ?? own.listAround(file.folder)
      const depth = owner.path === '' ? 0 : owner.path.split('/').length
      return {
        source: file.source,
        owner,
        path: file.path.split('/').slice(depth).join('/'),
        isText: file.format === 'markdown',
      }
    })
  return { trees, resources }
}

/** An HTML file without front matter is copied as it is. */
const isWholeDocument = ({ source }: Site, file: ContentFile): boolean =>
  file.format === 'html' &&
  /^\s*<(!doctype|html|\?xml|head|meta)/i.test(source.bytes(file.source).toString('utf8', 0, 500))

function settle(site: Site, tree: Tree): void {
  applyCascade(tree.home)
  for (const page of tree.pages) {
    const { date, slug } = dateOf(page, 'date')
    page.date = date
    page.slug = asText(page.params.slug)?.replace(/^-+|-+$/g, '') || slug || dateOf(page, 'publishdate').slug
    page.status = statusOf(page, site.now)
  }
  for (const page of tree.pages) if (isPublished(page) && page.kind !== 'term') tree.classify(page)

  const disabled = asTexts(tree.language.config.disablekinds).map(pathKey)
  // Older versions call a taxonomy's page `taxonomyTerm`.
  if (disabled.includes('taxonomyterm')) disabled.push('taxonomy', ...(disabled.includes('taxonomy') ? ['term'] : []))
  for (const page of tree.pages) {
    if (disabled.includes(page.kind)) page.status = 'headless'
    page.address = posix.normalize(addressOf(page))
  }
}

function statusOf(page: HugoPage, now: Date): HugoPage['status'] {
  const { config } = page.language
  const render = asData(valueAt(page.params, 'build', '_build')).render
  if (isOn(page.params.headless) || /^(never|link|false)$/.test(String(render))) return 'headless'
  const isDraft = isOn(page.params.draft ?? page.params.published === false)
  if (isDraft && !isOn(config.builddrafts)) return 'draft'
  if ((dateOf(page, 'publishdate').date?.time ?? 0) > now.getTime() && !isOn(config.buildfuture)) return 'future'
  const expiry = dateOf(page, 'expirydate').date?.time ?? Infinity
  return expiry < now.getTime() && !isOn(config.buildexpired) ? 'expired' : 'published'
}
