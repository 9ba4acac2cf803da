import { FrontMatter, HydeError, type HydeKernel, locateKey } from '@hyde/core'
import type { CollectionPagesConfig } from './config.ts'
import type { DataFile } from './data-file.ts'
import { DataPage, type DataPageInit } from './data-page.ts'
import { hasKeys, MARKDOWN } from './formats.ts'
import type { ConfiguredCollection } from './store.ts'

/** The page settings of a collection, if it has pages. A missing view is one error, and not one for each entry. */
export function pageSettings(kernel: HydeKernel, config: ConfiguredCollection): CollectionPagesConfig | undefined {
  const settings = typeof config.pages === 'string' ? { view: config.pages } : config.pages
  if (!settings || kernel.views.has(settings.view)) return settings
  throw new HydeError(`There is no view "${settings.view}".`, {
    ...config.locate('pages'),
    hint: settings.view.includes('::')
      ? 'Correct the name, or install the package that has the view.'
      : `Create resources/views/${settings.view.replace(/\.edge$/, '')}.edge, and name it without its ending.`,
  })
}

export function makePage(
  file: DataFile,
  collection: string,
  config: ConfiguredCollection,
  { view, outputDirectory = collection, titleKey }: CollectionPagesConfig,
): DataPage {
  const { data: written, dataText } = file.parse()
  const { data, entry } = file.check(config.schema)
  // A schema drops the keys that it does not know, and a dropped `draft: true` must not publish the page.
  const matter = { ...(hasKeys(written) ? written : {}), ...(hasKeys(data) ? data : {}) }
  if (titleKey !== undefined) matter.title = titleAt(titleKey, matter, file) ?? matter.title
  const body = file.format === MARKDOWN ? String(entry) : matter.content
  const init: DataPageInit<unknown> = {
    identifier: file.key.slice(collection.length + 1).replace(file.format.ending, ''),
    sourcePath: file.path,
    outputDirectory,
    view,
    matter,
    matterText: dataText,
    body: typeof body === 'string' ? body : '',
    collection,
    key: file.key,
    entry,
  }
  return new DataPage(init)
}

function titleAt(key: string, matter: Record<string, unknown>, file: DataFile): unknown {
  const title = new FrontMatter(matter).get(key)
  if (typeof title !== 'object') return title
  throw new HydeError(`"${key}" must be text, because it is the title of this entry's page.`, {
    file: file.path,
    ...locateKey(file.parse().dataText, key.split('.')),
    value: title,
    hint: 'Correct it, or set titleKey to another field.',
  })
}
