import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Scope } from '../scopes/scope.ts'
import { moveBetween, PROJECT_FOLDER, type StandIns } from '../scopes/stand-ins.ts'
import { findSourceFiles } from '../sources/discover.ts'
import { folderOf } from '../sources/paths.ts'
import { SourceFile } from '../sources/source-file.ts'
import type { HydePage } from './hyde-page.ts'

type SourceNeeds = Needs<'diagnostics' | 'extensions' | 'files' | 'phases' | 'project' | 'scopes'>

/** `from` is the source directory that `to` is read as. */
type OwnDirectory = { from: string; to: string; scope(from: Scope): Scope }

/** `unmarked` is the file's path without the marks in its name. */
type Place = { scope: Scope; unmarked: string; directory?: OwnDirectory }

/** Knows which scope each source file is in. */
export class ScopedSources {
  readonly #places = new Map<string, Place>()
  readonly #byName = new Map<Scope, Map<string, string>>()
  readonly #standIns = new Map<string, StandIns>()

  constructor(private readonly needs: SourceNeeds) {}

  /** The source directories that values have of their own. */
  get directories(): OwnDirectory[] {
    const { project, scopes } = this.needs
    return scopes.dimensions.flatMap(({ pageClass, values }) => {
      const from = pageClass && project.sourceDirectoryOf(pageClass)
      return values.flatMap((value) => {
        if (from === undefined || value.sourceDirectory === undefined) return []
        return {
          from,
          to: project.shown(project.path(value.sourceDirectory)),
          scope: (scope: Scope) => scope.with(value),
        }
      })
    })
  }

  findFiles(): SourceFile[] {
    const classes = [...this.needs.extensions.pageClasses.keys()]
    return this.directories.flatMap((moved) =>
      findSourceFiles(classes, this.needs, moved).files.filter(
        ({ path }) => !path.startsWith(`${moved.to}/${PROJECT_FOLDER}/`),
      ),
    )
  }

  /** Gives each file its scope, and takes the marks of that out of its identifier. */
  assign(): void {
    const { files, scopes } = this.needs
    if (scopes.all.length === 1) return
    const { directories } = this
    for (const file of files.toArray()) {
      const { scope: named, path: unmarked, identifier } = scopes.read(file)
      const directory = directories.find(({ to }) => file.path.startsWith(`${to}/`))
      const scope = directory?.scope(named) ?? named
      const placed = identifier === file.identifier ? file : new SourceFile(file.path, file.pageClass, identifier)
      this.#places.set(file.path, { scope, unmarked, directory })
      if (this.#claim(placed, scope)) files.addFile(placed)
      else files.removeFile(file.path)
    }
    // A page takes the key of its original, so that must be read first.
    const rankOf = ({ path }: SourceFile): number => scopes.all.indexOf(this.scopeOf(path))
    for (const file of files.toArray().sort((a, b) => rankOf(a) - rankOf(b))) files.removeFile(file.path).addFile(file)
  }

  scopeOf(path: string): Scope {
    return this.#places.get(path)?.scope ?? this.needs.scopes.default
  }

  /** Whether a file lies beside its original, and has its scope from its own name. */
  sharesFolder(path: string): boolean {
    const { scope, unmarked = path, directory } = this.#places.get(path) ?? {}
    const ofFolder = directory?.scope(this.needs.scopes.default) ?? this.needs.scopes.default
    return scope !== undefined && scope !== ofFolder && folderOf(unmarked) === folderOf(path)
  }

  parse(file: SourceFile, scope: Scope = this.scopeOf(file.path)): HydePage | Promise<HydePage> {
    return this.#places.size === 0 ? file.pageClass.parse(file) : scope.run(() => file.pageClass.parse(file))
  }

  standInsOf(path: string | undefined): StandIns | undefined {
    if (path === undefined || this.needs.scopes.all.length === 1) return undefined
    const place = this.#places.get(path) ?? this.#placeByName(path)
    if (place.scope.isDefault && place.unmarked === path) return undefined
    const known = this.#standIns.get(path)
    if (known) return known
    const { scope, unmarked, directory } = place
    const file = this.needs.files.get(path)
    const name = file ? nameOf(file) : ''
    const counterparts = scope.chain.flatMap((other) => this.#byName.get(other)?.get(name) ?? [])
    const today = directory && directory.from + unmarked.slice(directory.to.length)
    const others = [...counterparts, unmarked, today ?? unmarked].map((other) => moveBetween(path, other))
    const moves = directory ? [...others, [directory.to, directory.from] as [string, string]] : others
    const origins = [
      ...new Map(moves.filter(([from, to]) => from !== to).map((move) => [move.join('\0'), move])).values(),
    ]
    const copies: StandIns['copies'] = directory
      ? [
          [directory.from, directory.to],
          ['', `${directory.to}/${PROJECT_FOLDER}`],
        ]
      : []
    this.#standIns.set(path, { origins, copies })
    return this.#standIns.get(path)
  }

  /** Other text, such as an entry of a data collection, has its scope from its own name or its folder's. */
  #placeByName(path: string): Place {
    const identifier = path
      .split('/')
      .slice(-2)
      .join('/')
      .replace(/\.[^./]+$/, '')
    const { scope, path: unmarked } = this.needs.scopes.read({ path, identifier })
    return { scope, unmarked }
  }

  /** Two spellings of one page may have different addresses, so no collision of outputs would tell of them. */
  #claim(file: SourceFile, scope: Scope): boolean {
    const names = this.#byName.get(scope) ?? new Map<string, string>()
    this.#byName.set(scope, names)
    const rival = names.get(nameOf(file))
    if (rival === undefined) names.set(nameOf(file), file.path)
    if (rival === undefined || this.#places.get(rival)?.unmarked !== this.#places.get(file.path)?.unmarked) return true
    const values = scope.coordinates.map(({ dimension, value }) => `${dimension.name} ${value.name}`).join(' and ')
    const details = { file: file.path, hint: 'Keep one of the two files, and remove or rename the other.' }
    this.needs.phases.report(
      new HydeError(`Both ${rival} and ${file.path} are the page "${file.identifier}" in ${values}.`, details),
    )
    return false
  }
}

const nameOf = ({ pageClass, identifier }: SourceFile): string => `${pageClass.name}\0${identifier}`
