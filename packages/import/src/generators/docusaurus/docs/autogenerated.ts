import { posix } from 'node:path'
import { asData, asText, type Data } from '../../../source/data.ts'
import { dataIn, type Site } from '../site.ts'
import { type Doc, isFolderIndex, splitNumber } from './docs.ts'
import type { Version } from './versions.ts'

interface Ranked {
  item: Data
  name: string
  position?: number
}

export const CATEGORY_FILES: string[] = ['json', 'yml', 'yaml'].map((ending) => `_category_.${ending}`)

/** The items that Docusaurus makes of a folder, written as in a sidebars file. */
export function itemsOfFolder(site: Site, version: Version, docs: Doc[], folder: string): Data[] {
  const prefix = posix.join(folder, '/').replace(/^\.?\//, '')
  const inside = docs.filter(({ path }) => path.startsWith(prefix))
  const byName = new Map<string, Doc[]>()
  for (const doc of inside) {
    const [name = ''] = doc.path.slice(prefix.length).split('/')
    if (!byName.get(name)?.push(doc)) byName.set(name, [doc])
  }
  const ranked = [...byName].map(([name, below]): Ranked => {
    const [doc] = below
    if (doc?.path === prefix + name) return { name, position: doc.position, item: { type: 'doc', id: doc.id } }
    return categoryOf(site, version, below, prefix + name)
  })
  const order = (a: Ranked, b: Ranked): number =>
    (a.position ?? Infinity) - (b.position ?? Infinity) || (a.name < b.name ? -1 : 1)
  return ranked.sort(order).map(({ item }) => item)
}

function categoryOf(site: Site, version: Version, docs: Doc[], folder: string): Ranked {
  const file = site.source.firstFile(CATEGORY_FILES.map((name) => posix.join(version.path, folder, name)))
  const category = file === undefined ? {} : dataIn(site, file)
  if (file !== undefined) site.accountedFor.push(file)
  const link = asData(category.link)
  const own = docs.filter(({ path }) => posix.dirname(path) === folder)
  const index =
    category.link === undefined
      ? own.find(({ path }) => isFolderIndex(path))
      : own.find(({ id }) => link.type === 'doc' && [id, posix.basename(id)].includes(asText(link.id) ?? ''))
  const { name, number } = splitNumber(site, version, posix.basename(folder))
  const item = {
    ...category,
    type: 'category',
    label: asText(category.label) ?? index?.label ?? name,
    link: index ? { type: 'doc', id: index.id } : category.link,
    items: itemsOfFolder(site, version, docs, folder).filter(({ id }) => !index || id !== index.id),
  }
  const position = typeof category.position === 'number' ? category.position : (index?.position ?? number)
  return { name: posix.basename(folder), position, item }
}
