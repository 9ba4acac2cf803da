import type { Choices } from './choices.ts'
import { CreatedPaths } from './created-paths.ts'
import { IMPORTER, IN_EVERY_SITE } from './hyde-packages.ts'
import { print, printKept } from './output.ts'
import { type PackageManager, runInstall } from './package-manager.ts'
import { Refusal } from './refusal.ts'
import { filesForImport, type SiteFiles } from './site-files.ts'
import { changeSite, writeSite } from './write-site.ts'

export const REPORT = 'IMPORT.md'
/** The importer would refuse these too, but only after the install. */
const WRITTEN_BY_IMPORTER = [REPORT, 'hyde.config.ts', 'old-urls.txt']
const MADE_BY_TOOLS = [
  'node_modules',
  'package-lock.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  '.yarn',
  '.pnp.cjs',
  '.pnp.loader.mjs',
  '.hyde',
]

/** The project that a site is imported into. Its files change with its list of extensions. */
export class Project {
  readonly created: CreatedPaths
  #files: SiteFiles

  /** Writes the project with the usual extensions and the importer. */
  constructor(
    private readonly choices: Choices,
    private readonly manager: PackageManager,
  ) {
    this.#files = filesForImport(choices, manager, [...IN_EVERY_SITE, IMPORTER])
    this.created = new CreatedPaths(choices.directory)
    this.created.note(['.', ...MADE_BY_TOOLS, ...Object.keys(this.#files)])
    const kept = writeSite(choices.directory, this.#files, WRITTEN_BY_IMPORTER)
    print(`Created a project in ${choices.directory}, to import the site into.`)
    printKept(kept)
  }

  install(extensions: string[], hint = 'Correct what it names above, and try again.'): void {
    const { choices, manager } = this
    const files = filesForImport(choices, manager, extensions)
    this.created.note(Object.keys(files))
    changeSite(choices.directory, this.#files, files)
    this.#files = files
    if (!runInstall(manager, choices.directory)) throw new Refusal(`"${manager.name} install" failed.`, hint)
  }
}
