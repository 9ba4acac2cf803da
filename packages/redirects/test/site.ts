import { buildSite } from '@hyde/core/testing'
import RedirectsExtension from '@hyde/redirects'
import { linkPackages } from '../../../test/support/packages.ts'
import { temporarySite } from '../../../test/support/run.ts'

const withConfig = (config, files) => ({
  ...(config && { 'hyde.config.json': JSON.stringify(config, null, 2) }),
  ...files,
})

/** Builds a site whose config is in hyde.config.json, a key to a line. */
export const build = (config, files = {}, extensions = []) =>
  buildSite(withConfig(config, files), { extensions: [RedirectsExtension, ...extensions] })

/** A site on disk that depends on the package. */
export function project(config, files = {}) {
  const site = temporarySite(withConfig(config, files))
  linkPackages(site, ['redirects'])
  return site
}

/** Where each redirect page of a build leads, by its file. */
export function refreshes({ outputs, errors }) {
  if (errors.length > 0) throw errors[0]
  const found = Object.entries(outputs).map(([file, html]) => [
    file,
    /"refresh" content="0; url=(.*)">/.exec(html)?.[1],
  ])
  return Object.fromEntries(
    found.filter(([, link]) => link).map(([file, link]) => [file, link.replaceAll('&amp;', '&')]),
  )
}

export const messages = (diagnostics) => diagnostics.map(({ message }) => message)
