import { createKernel } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { load } from 'cheerio'
import { expect } from 'vitest'
import { temporarySite } from '../../../../test/support/run.ts'

/** A source file with front matter, given as YAML. */
export const withMatter = (yaml, body = 'Text.') => `---\n${yaml}\n---\n${body}\n`

/** Builds a site that must have no error. `open` parses one of its pages as a browser would. */
export async function mustBuild(files, options = {}) {
  const result = await buildSite(files, options)
  expect(result.errors.map(({ file, message }) => `${file}: ${message}`)).toEqual([])
  return Object.assign(result, {
    page: (routeKey) => result.kernel.routes().getRoute(routeKey).page,
    open(path) {
      expect(Object.keys(result.outputs)).toContain(path)
      return load(result.outputs[path])
    },
  })
}

/** A booted kernel, for a test that needs no output. */
export async function boot(files = {}, config = {}, extensions = []) {
  const kernel = await createKernel({ root: temporarySite(files).root, config, cache: false, env: {} })
  for (const extension of extensions) kernel.registerExtension(extension)
  await kernel.boot()
  return kernel
}

export const texts = ($, selector) => [...$(selector)].map((element) => $(element).text().trim())

export const attributes = ($, selector, name) => [...$(selector)].map((element) => element.attribs[name])
