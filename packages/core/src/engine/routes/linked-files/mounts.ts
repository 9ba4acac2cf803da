import { compareNaturally } from '../../collection/natural-order.ts'
import type { Needs } from '../../kernel/parts.ts'
import { PROJECT_FOLDER } from '../../scopes/stand-ins.ts'
import type { FolderIndex } from '../../sources/folder-index.ts'
import { baseName, folderOf, foldersAbove, joinParts } from '../../sources/paths.ts'
import { assetDirectoryOf, outputDirectoryOf } from '../../sources/project.ts'
import type { Route } from '../route.ts'

export type MountNeeds = Needs<'config' | 'extensions' | 'project' | 'routes' | 'scopedSources' | 'scopes'>

/** Which folder of the output each folder of sources stands for. It depends on no link, so not on what is rendered first. */
export class Mounts {
  readonly #outputs = new Map<string, string>()
  /** By the output folder, in lower case. */
  readonly #sources = new Map<string, string[]>()

  constructor(
    { config, extensions, project, routes, scopedSources, scopes }: MountNeeds,
    private readonly index: FolderIndex,
    pathOf: (route: Route) => string,
  ) {
    for (const directory of project.sourceDirectories) {
      const folder = project.shown(directory).replace(/^\.$/, '')
      const inMedia = joinParts(assetDirectoryOf(config), baseName(folder).replace(/^[_.]+/, ''))
      this.#outputs.set(folder, folder === project.belowSourceRoot('') ? '' : inMedia)
    }
    for (const pageClass of [...extensions.pageClasses.keys()].reverse()) {
      const folder = project.sourceDirectoryOf(pageClass)
      if (folder !== undefined) this.#outputs.set(folder, outputDirectoryOf(config, pageClass))
    }
    for (const { to, scope } of scopedSources.directories) {
      const { folder } = scope(scopes.default)
      this.#outputs.set(to, folder).set(`${to}/${PROJECT_FOLDER}`, `${folder}/files`)
      for (const { directory, outputDirectory } of project.fileDirectories)
        this.#outputs.set(joinParts(to, PROJECT_FOLDER, directory), joinParts(folder, outputDirectory))
    }
    // The files beside a folder's index follow that page to its address.
    for (const route of routes) {
      const { page, sourcePath, isHtml } = route
      const outputPath = pathOf(route)
      const isIndex = isHtml && baseName(page.identifier) === 'index' && baseName(outputPath) === 'index.html'
      // A folder that holds the pages of several scopes stays with the first.
      const isOwnFolder = (path: string): boolean => !scopes.originalOf(page) && !scopedSources.sharesFolder(path)
      if (isIndex && sourcePath !== undefined && isOwnFolder(sourcePath))
        this.#outputs.set(folderOf(sourcePath), folderOf(outputPath))
    }
    for (const [source, output] of this.#outputs)
      this.#sources.set(output.toLowerCase(), [...(this.#sources.get(output.toLowerCase()) ?? []), source])
  }

  /** The output path of a file, unless something else has it. */
  outputPathOf(path: string): string {
    const folder = [...foldersAbove(path)].find((above) => this.#outputs.has(above)) ?? ''
    return joinParts(this.#outputs.get(folder) ?? '', folder ? path.slice(folder.length + 1) : path).normalize('NFC')
  }

  /** The files on disk that would get an output path, in any letter case. */
  filesAt(outputPath: string): string[] {
    const wanted = outputPath.toLowerCase()
    const candidates = [...foldersAbove(wanted), ''].flatMap((output) =>
      (this.#sources.get(output) ?? []).map((source) =>
        joinParts(source, output ? wanted.slice(output.length + 1) : wanted),
      ),
    )
    const files = new Set(candidates.flatMap((path) => this.index.findInAnyCase(path)))
    return [...files].filter((path) => this.outputPathOf(path).toLowerCase() === wanted).sort(compareNaturally)
  }
}
