import { join, resolve } from 'node:path'
import type { Needs } from '../../kernel/parts.ts'
import { PROJECT_FOLDER } from '../../scopes/stand-ins.ts'
import { endingsOf, hasEnding } from '../../sources/endings.ts'
import { isWithin, shownPath } from '../../sources/paths.ts'
import { isLeftover } from '../../sources/scan.ts'
import { realPath } from '../../sources/stat.ts'
import { isPageSource } from '../../sources/unread-pages.ts'
import { faultOfOutputPath } from '../output-paths.ts'

export type Refusal = { reason: string; hint: string }
export type GuardNeeds = Needs<'code' | 'config' | 'extensions' | 'files' | 'pages' | 'project' | 'scopedSources'>

const COPY = 'If it is meant to be public, put a copy in _static and link to that.'
const OUTSIDE = { reason: 'it is outside the source directories', hint: 'Move it beside the page, or into _media.' }
const HIDDEN = { reason: 'it is a hidden file', hint: COPY }
const CONFIG = { reason: "it is part of the site's config", hint: COPY }
const PAGE = {
  reason: 'it is the source of a page that is not published',
  hint: 'Publish that page, or remove the link.',
}
const CONFIG_PATH =
  /^(hyde\.config\.\w+|config\/.*|(package(-lock)?|tsconfig)\.json|pnpm-[\w-]+\.yaml|(yarn|bun)\.lockb?)$/is

/** Decides which files a link may publish. A symbolic link must pass both as it is named and as what it leads to. */
export class Guard {
  readonly #named: string[]
  readonly #real: string[]
  readonly #realRoot: string
  readonly #output: string

  constructor(private readonly needs: GuardNeeds) {
    const { config, extensions, pages, project } = needs
    this.#named = project.sourceDirectoriesWith(extensions.pageClasses.keys())
    // A linked folder that holds pages is one of the source directories.
    const holdsPage = (folder: string): boolean => [...pages.sourcePaths].some((path) => path.startsWith(`${folder}/`))
    const linked = [...project.linkTargets].flatMap(([folder, target]) => (holdsPage(folder) ? target : []))
    this.#real = [...this.#named.map((directory) => realPath(directory)), ...linked]
    this.#realRoot = realPath(project.root)
    this.#output = realPath(project.path(config.outputDirectory))
  }

  /** Takes a path from the project root. */
  refusalOf(path: string): Refusal | undefined {
    const { root } = this.needs.project
    const file = resolve(root, path)
    const real = realPath(file)
    const refusal = this.#check(file, root, this.#named) ?? this.#check(real, this.#realRoot, this.#real)
    return refusal ?? this.#checkOriginal(path) ?? (isWithin(this.#output, real) ? OUTSIDE : undefined)
  }

  /** An old version keeps copies of the files that it includes. No link may publish one whose original it could not. */
  #checkOriginal(path: string): Refusal | undefined {
    const { project, scopedSources } = this.needs
    const start = scopedSources.directories
      .map(({ to }) => `${to}/${PROJECT_FOLDER}/`)
      .find((folder) => path.startsWith(folder))
    return start ? this.#check(resolve(project.root, path.slice(start.length)), project.root, this.#named) : undefined
  }

  #check(file: string, root: string, directories: string[]): Refusal | undefined {
    const path = shownPath(root, file)
    if (CONFIG_PATH.test(path) || this.needs.code.entries.has(join(this.needs.project.root, path))) return CONFIG
    const [directory] = directories.filter((each) => isWithin(each, file)).sort((a, b) => b.length - a.length)
    if (directory === undefined) return OUTSIDE
    const below = shownPath(directory, file)
    const names = below.split('/')
    if (names.includes('node_modules')) return OUTSIDE
    if (names.some((name) => name.startsWith('.') || isLeftover(name))) return HIDDEN
    if (this.#isPage(path)) return PAGE
    const fault = faultOfOutputPath(below)
    return fault === undefined ? undefined : { reason: fault, hint: 'Rename it.' }
  }

  #isPage(path: string): boolean {
    const { extensions, files, pages, project } = this.needs
    if (isPageSource(path) || files.has(path) || pages.sourcePaths.has(path)) return true
    // Discovery passes over a page whose name starts with `_`.
    return [...extensions.pageClasses.keys()].some((pageClass) => {
      const directory = project.sourceDirectoryOf(pageClass)
      const isInside = directory === '' || (directory !== undefined && path.startsWith(`${directory}/`))
      return isInside && endingsOf(pageClass).some((ending) => hasEnding(path, ending))
    })
  }
}
