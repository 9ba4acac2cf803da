import { HydeExtension } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import NavigationExtension, { NavigationGroup } from '@hyde/navigation'
import { expect } from 'vitest'

export const tryBuild = (files, config = {}, extensions = []) =>
  buildSite(files, { config, extensions: [NavigationExtension, ...extensions] })

/** Builds a site that must have no fault. `main` and `sidebar` are its menus as labels. */
export async function build(files, config = {}, extensions = []) {
  const { errors, warnings, outputs, kernel } = await tryBuild(files, config, extensions)
  expect([...errors, ...warnings]).toEqual([])
  return {
    outputs,
    kernel,
    main: kernel.run(() => labels(kernel.get('navigation.main'))),
    sidebar: kernel.run(() => labels(kernel.get('navigation.sidebar'))),
  }
}

/** An item is its label, and a group is `{ label: [items] }`. */
export const labels = (menu) =>
  menu
    .getItems()
    .toArray()
    .map((entry) => (entry instanceof NavigationGroup ? { [entry.getLabel()]: labels(entry) } : entry.getLabel()))

export const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))

export const matter = (navigation, more = {}) => `---\n${JSON.stringify({ navigation, ...more })}\n---\n`

export const extensionWith = (hooks) =>
  class TestExtension extends HydeExtension {
    constructor() {
      super()
      Object.assign(this, hooks)
    }
  }

/** The `<nav>` of a page that has a class, or an empty text. */
export const nav = (html, name) => new RegExp(`<nav class="${name}[" ].*?</nav>`, 's').exec(html)?.[0] ?? ''

export const links = (html) => [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)].map(([, link]) => link)
