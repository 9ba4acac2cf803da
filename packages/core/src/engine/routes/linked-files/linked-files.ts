import { resolve } from 'node:path'
import type { Needs } from '../../kernel/parts.ts'
import type { DerivedFile } from '../../pages/derived-file.ts'
import { FilePage, LinkedFile } from '../../pages/file-page.ts'
import type { Step } from '../../reuse/tracer.ts'
import { FolderIndex } from '../../sources/folder-index.ts'
import { hashOf } from '../../sources/hash.ts'
import { baseName, foldersAbove, joinParts, trimSlashes } from '../../sources/paths.ts'
import { assetDirectoryOf } from '../../sources/project.ts'
import { assertSafeOutputPath, faultOfOutputPath } from '../output-paths.ts'
import { Route } from '../route.ts'
import { Guard, type GuardNeeds, type Refusal } from './guard.ts'
import { type MountNeeds, Mounts } from './mounts.ts'

type LinkedNeeds = GuardNeeds & MountNeeds & Needs<'context' | 'diagnostics' | 'steps' | 'tracer'>
type Found = Route | Refusal | undefined

/** A file has one address, whichever scope's page links to it first. */
const OUTSIDE_SCOPES = { scope: undefined }

/** What a trace keeps of a search for a file. */
export const answerOf = (found: Found): string =>
  found instanceof Route ? `${found.outputPath}\0${found.sourcePath}` : (found?.reason ?? '')

/** What is known of the site while its routes stay the same. Each part is made only if a link needs it. */
interface Survey {
  version: number
  index: FolderIndex
  guard?: Guard
  mounts?: Mounts
  /** As they would be without the `urls` settings. */
  unmovedMounts?: Mounts
  /** The folders that routes need, in lower case. */
  folders?: Set<string>
  /** By the path that was asked for. */
  answers: Map<string, Found>
}

/**
 * The files among the pages' sources that pages link to. They are found while rendering, so they are kept apart from the
 * route table, which a view must see the same whichever page is rendered first.
 */
export class LinkedFiles {
  readonly #bySource = new Map<string, Route<LinkedFile>>()
  readonly #byOutputPath = new Map<string, Route<LinkedFile | DerivedFile>>()
  /** The folders of the output that extensions publish files in while rendering. */
  readonly #reserved: string[] = []
  #survey?: Survey

  constructor(private readonly needs: LinkedNeeds) {}

  /** Those that a link has been made to so far. */
  get published(): Route[] {
    const routes = [...this.#byOutputPath.values()].filter(({ page }) => page.isPublished)
    return routes.sort((a, b) => (a.outputPath < b.outputPath ? -1 : 1))
  }

  findPublished(outputPath: string): Route | undefined {
    const route = this.#byOutputPath.get(outputPath)
    return route?.page.isPublished ? route : undefined
  }

  /** The route of the file at a path from the project root, or why it can have none. Nothing if there is no such file. */
  find(path: string): Found {
    const { answers, index } = this.#current
    if (!answers.has(path)) {
      const file = index.find(path)
      answers.set(path, (file && (this.#guard.refusalOf(file) ?? this.#routeOf(file))) || undefined)
    }
    return this.#noted('linked file', path, answers.get(path))
  }

  /** The file that would be published at a path of the output. */
  findAt(outputPath: string): Route | undefined {
    const file = faultOfOutputPath(outputPath) ? undefined : this.#ownerOf(outputPath)
    const route = file === undefined ? undefined : this.#routeOf(file)
    return this.#noted(
      'linked file at',
      outputPath,
      route?.outputPath === outputPath.normalize('NFC') ? route : undefined,
    )
  }

  /** The file that would be at a path of the output, had it not followed its page to another address. */
  findMovedFrom(outputPath: string): Route | undefined {
    if (faultOfOutputPath(outputPath)) return undefined
    const survey = this.#current
    survey.unmovedMounts ??= new Mounts(this.needs, survey.index, (route) => route.unmovedPath)
    const file = this.#ownerOf(outputPath, survey.unmovedMounts)
    const isExact = file !== undefined && survey.unmovedMounts.outputPathOf(file) === outputPath.normalize('NFC')
    return this.#noted('linked file moved from', outputPath, isExact ? this.#routeOf(file) : undefined)
  }

  /** A link has been made to the route. If it is that of a file among the sources, the file is now published. */
  markAsLinked<F extends Found>(found: F): F {
    if (!(found instanceof Route && found.page instanceof LinkedFile) || found.sourcePath === undefined) return found
    found.page.isPublished = true
    this.needs.context.current.linked?.set(found.outputPath, found)
    return this.#noted('publish', found.sourcePath, found)
  }

  /** Whether some page might link to a file at this path of the output. */
  mayBeAt(outputPath: string): boolean {
    return (
      [this.#spareFolder, ...this.#reserved].some((folder) => outputPath.startsWith(`${folder}/`)) ||
      this.findAt(outputPath) !== undefined
    )
  }

  reserve(folder: string): void {
    this.#reserved.push(folder)
  }

  /** Publishes a file in a reserved folder, unless the site has its own there. */
  publish(outputPath: string, makePage: () => LinkedFile | DerivedFile): Route {
    assertSafeOutputPath(outputPath)
    const own = this.needs.routes.findByOutputPath(outputPath)
    if (own) return own
    const route = this.needs.context.run(
      OUTSIDE_SCOPES,
      () => new Route(Object.assign(makePage(), { isPublished: true })),
    )
    this.#byOutputPath.set(route.outputPath, route)
    return route
  }

  /** Takes back each file among the sources but these, since the links to it may be gone. */
  keepPublished(sourcePaths: readonly string[]): void {
    for (const [path, { page }] of this.#bySource) page.isPublished &&= sourcePaths.includes(path)
  }

  /** Reads folders anew, after a task that may have written to them. */
  refresh(): void {
    this.#survey = undefined
  }

  #noted<F extends Found>(kind: Step['kind'], path: string, found: F): F {
    this.needs.tracer.note(kind, path, answerOf(found))
    return found
  }

  #routeOf(file: string): Route {
    const known = this.#bySource.get(file)
    if (known?.page.isPublished) return known
    const { context, diagnostics, project, routes, tracer } = this.needs
    const wanted = this.#mounts.outputPathOf(file)
    const isFree = this.#isFree(wanted) && this.#ownerOf(wanted) === file
    const outputPath = isFree
      ? wanted
      : `${this.#spareFolder}/${hashOf(file.normalize('NFC')).slice(0, 10)}/${baseName(wanted)}`
    if (known?.outputPath === outputPath) return known

    const source = { file: resolve(project.root, file) }
    const route = context.run(OUTSIDE_SCOPES, () => new Route(new LinkedFile(outputPath, source, file)))
    // A site may keep a copy in _static for the same address.
    const rival = routes.findByOutputPath(wanted)
    if (rival?.page instanceof FilePage && rival.page.hash() === route.page.hash()) return rival
    if (rival?.sourcePath !== undefined) {
      const message = `${rival.sourcePath} has the address ${wanted}, so links to ${file} lead to ${outputPath}.`
      tracer.untraced(() => diagnostics.notice(message))
    }
    this.#bySource.set(file, route)
    this.#byOutputPath.set(route.outputPath, route)
    return route
  }

  /** Of the files that would get one output path, the first that may be published has it. */
  #ownerOf(outputPath: string, mounts: Mounts = this.#mounts): string | undefined {
    const files = mounts.filesAt(outputPath.normalize('NFC'))
    return files.find((file) => this.#guard.refusalOf(file) === undefined)
  }

  #isFree(outputPath: string): boolean {
    const { routes, steps } = this.needs
    const survey = this.#current
    survey.folders ??= new Set(routes.toArray().flatMap((route) => [...foldersAbove(route.outputPath.toLowerCase())]))
    const path = outputPath.toLowerCase()
    const foreign = [...steps.generators.map(({ directory }) => trimSlashes(directory)), ...this.#reserved]
    const isGenerated = foreign.some((folder) => path.startsWith(`${folder}/`))
    const hasRoute = [path, `${path}.html`, ...foldersAbove(path)].some((file) => routes.findInAnyCase(file))
    const isBelowFile = [...foldersAbove(path)].some((folder) => this.#ownerOf(folder))
    return !isGenerated && !hasRoute && !isBelowFile && !survey.folders.has(path)
  }

  get #spareFolder(): string {
    return joinParts(assetDirectoryOf(this.needs.config), 'files')
  }

  get #current(): Survey {
    const { version } = this.needs.routes
    if (this.#survey?.version !== version)
      this.#survey = { version, index: new FolderIndex(this.needs.project.root), answers: new Map() }
    return this.#survey
  }

  get #guard(): Guard {
    this.#current.guard ??= new Guard(this.needs)
    return this.#current.guard
  }

  get #mounts(): Mounts {
    this.#current.mounts ??= new Mounts(this.needs, this.#current.index, (route) => route.outputPath)
    return this.#current.mounts
  }
}
