import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { type Command, DocumentationPage, HydeError, type HydeKernel } from '@hyde/core'
import { docsDirectory, findNamesake, versionsDirectory } from './folders.ts'

/** Where the core looks for a version's copies of files from outside the docs. */
const PROJECT_FOLDER = '_project'
/** A lone copy of such a file would lack the files that it loads. */
const LOADS_OTHERS = /\.(html?|css|m?js)$/i
const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{N}._+-]*[\p{L}\p{N}])?$/u

export const cutCommand: Command = {
  name: 'versions:cut',
  description: 'Copy the docs, with the files that they use, to a version in _versions',
  arguments: ['NAME'],
  async run({ kernel, args: [name = ''], print }) {
    const [docs, versions] = [docsDirectory(kernel), versionsDirectory(kernel)]
    assertIsFree(kernel, name)
    await kernel.boot()
    const namesake = findNamesake(kernel, name)
    if (namesake) throw namesake
    const own = kernel.listFiles(docs)
    if (own.length === 0)
      throw new HydeError('There are no docs to copy.', { file: docs, hint: 'Write a page there first.' })
    if (own.some((path) => path.startsWith(`${PROJECT_FOLDER}/`))) {
      const hint = 'A version keeps other files under that name. Rename the folder.'
      throw new HydeError('This folder cannot be part of a version.', { file: posix.join(docs, PROJECT_FOLDER), hint })
    }

    const used = await filesUsedByDocs(kernel)
    const isOutside = (path: string): boolean => path.startsWith('../') || path.split('/').includes('node_modules')
    const shared = used.filter((path) => !isOutside(path))
    const copies = [
      ...own.map((path) => [posix.join(docs, path), path]),
      ...shared.map((path) => [path, posix.join(PROJECT_FOLDER, path)]),
    ]
    copyAllOrNone(kernel, copies as [string, string][], kernel.path(versions, name))

    const others = shared.length > 0 ? `, and ${shared.length} that they use into ${PROJECT_FOLDER} there` : ''
    print(
      `Copied ${own.length} ${own.length === 1 ? 'file' : 'files'} from ${docs} to ${posix.join(versions, name)}${others}.`,
    )
    for (const path of used.filter(isOutside))
      print(`${path} is not part of the project, so the version goes on reading it where it is.`)
    const { current } = kernel.config.versions
    if (current === undefined || current === name)
      print(`Now set versions.current in the config to the version that ${docs} is for.`)
  },
}

function assertIsFree(kernel: HydeKernel, name: string): void {
  if (!NAME.test(name)) {
    const hint = 'Use letters, digits, dots and hyphens, such as 3.x or 2.0-beta.'
    throw new HydeError(`"${name}" cannot be the name of a version.`, { hint })
  }
  const versions = versionsDirectory(kernel)
  const names = existsSync(kernel.path(versions)) ? readdirSync(kernel.path(versions)) : []
  const taken = names.find((other) => other.toLowerCase() === name.toLowerCase())
  if (taken === undefined) return
  const hint = 'Give the new one another name, or delete that folder first.'
  throw new HydeError(`The version "${taken}" is already there, and is never overwritten.`, {
    file: posix.join(versions, taken),
    hint,
  })
}

/** The files from outside the docs that their pages include, show or link to. */
async function filesUsedByDocs(kernel: HydeKernel): Promise<string[]> {
  const [docs, versions] = [docsDirectory(kernel), versionsDirectory(kernel)]
  const used = new Set<string>()
  for (const route of kernel.routes().getRoutes(DocumentationPage)) {
    if (!route.sourcePath?.startsWith(`${docs}/`) || kernel.scopes.originalOf(route.page)) continue
    const { included, linked } = await kernel.filesUsedBy(route)
    for (const path of [...included, ...linked.filter((file) => !LOADS_OTHERS.test(file))]) used.add(path)
  }
  return [...used].filter((path) => ![docs, versions].some((folder) => path.startsWith(`${folder}/`)))
}

/** The files go to a hidden folder first, so that no build sees half a version. */
function copyAllOrNone(kernel: HydeKernel, copies: [from: string, to: string][], target: string): void {
  mkdirSync(dirname(target), { recursive: true })
  const hidden = mkdtempSync(join(dirname(target), '.cut-'))
  const staged = join(hidden, 'version')
  try {
    for (const [from, to] of copies) {
      mkdirSync(dirname(join(staged, to)), { recursive: true })
      copyFileSync(kernel.path(from), join(staged, to))
    }
    renameSync(staged, target)
  } finally {
    rmSync(hidden, { recursive: true, force: true })
  }
}
