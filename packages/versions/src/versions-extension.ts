import { posix } from 'node:path'
import { DocumentationPage, HydeExtension, type HydeKernel, type ScopeValue } from '@hyde/core'
import { schema, type VersionsConfig } from './config.ts'
import { cutCommand } from './cut-command.ts'
import { DIMENSION, findNamesake, versionNames, versionsDirectory } from './folders.ts'
import { compareVersions, isAhead } from './order.ts'
import { Versions } from './view-helper.ts'

const WORDS = {
  versionSwitcher: 'Version',
  latestVersion: '{version} (latest)',
  oldVersion: 'This page is for version {version}, which is an old one.',
  upcomingVersion: 'This page is for version {version}, which is not released yet.',
  goToLatestVersion: 'Go to version {version}.',
}

/** Publishes the older versions of the docs beside the current one. */
export class VersionsExtension extends HydeExtension {
  static override readonly pure = true

  #values: ScopeValue[] = []

  override async register(kernel: HydeKernel): Promise<void> {
    const config = await kernel.addConfigSection('versions', schema, { textKeys: ['current'] })
    const { scopes, views } = kernel
    const values = valuesOf(kernel, config)
    this.#values = values
    kernel.addCommand(cutCommand)
    views.addNamespace('versions', new URL('../views', import.meta.url))
    views.addGlobal('Versions', new Versions(kernel, values))
    if (values.length === 0) return

    views.addWords(WORDS)
    // So that the preview sees a new version.
    kernel.addSourceDirectory(versionsDirectory(kernel))
    scopes.add({ name: DIMENSION, values, pageClass: DocumentationPage })
    const switcher = (page: unknown): Promise<string> | undefined =>
      values.length > 1 && page instanceof DocumentationPage ? views.render('versions::switcher') : undefined
    const banner = (): Promise<string> | undefined =>
      scopes.current.valueIn(DIMENSION)?.isDefault ? undefined : views.render('versions::banner')
    views.addToSlot('header', switcher, { priority: 450 })
    views.addToSlot('beforeContent', banner, { priority: 100 })
  }

  override discoverPages(): void {
    for (const { name, isDefault } of this.#values) {
      const namesake = !isDefault && findNamesake(this.kernel, name)
      if (namesake) this.kernel.report(namesake)
    }
  }
}

/** Newest first. */
function valuesOf(kernel: HydeKernel, { current, noindex }: VersionsConfig): ScopeValue[] {
  const directory = versionsDirectory(kernel)
  const names = versionNames(kernel).sort((a, b) => compareVersions(b, a))
  if (current === undefined) {
    if (names.length > 0) kernel.notice(`${directory} is not published until the config has versions.current.`)
    return []
  }
  if (names.includes(current))
    kernel.notice(`Two versions are called "${current}". Set versions.current to the one that comes next.`)
  const asValue = (name: string): ScopeValue => ({
    name: name.normalize('NFC'),
    sourceDirectory: posix.join(directory, name),
    isIndexed: !noindex,
  })
  const ahead = names.filter((name) => isAhead(name, current))
  return [
    ...ahead.map(asValue),
    { name: current, isDefault: true },
    ...names.filter((name) => !ahead.includes(name)).map(asValue),
  ]
}
