import { createKernel } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import DataCollectionsExtension from '@hyde/data-collections'
import { temporarySite } from '../../../test/support/run.ts'

export const BASE = 'resources/collections'

/** Puts files below the base directory. */
export const data = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, contents]) => [`${BASE}/${path}`, contents]))

export const build = (files, dataCollections?, options = {}) =>
  buildSite(files, { config: { dataCollections }, extensions: [DataCollectionsExtension], ...options })

/** A booted kernel on a site that lasts until the test ends. */
export async function open(files, dataCollections?, extensions = [DataCollectionsExtension]) {
  const { root } = temporarySite(files)
  const kernel = await createKernel({ root, env: {}, cache: false, config: { dataCollections } })
  for (const extension of extensions) kernel.registerExtension(extension)
  await kernel.boot()
  return kernel
}

/** What a template prints as a page, without line ends. */
export async function inView(files, template, dataCollections?) {
  const { outputs, errors } = await build({ ...files, '_pages/view.edge': template }, dataCollections)
  if (errors[0]) throw errors[0]
  return outputs['view.html'].replaceAll('\n', '')
}

/** The faults of a read that must fail. */
export function faultsOf(kernel, read) {
  try {
    kernel.run(read)
  } catch (error) {
    return error.errors
  }
  throw new Error('The read did not fail.')
}
