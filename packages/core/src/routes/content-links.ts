import { posix } from 'node:path'
import { folderOf, joinParts } from '../files/paths.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { belowSourceRoot } from '../kernel/site-paths.ts'
import type { Target } from './links.ts'
import type { Route } from './route.ts'
import { decodePath, isExternal, splitSuffix } from './url.ts'

/** Where a piece of content was written, and where its own page is published. */
export interface ContentOrigin {
  sourcePath?: string
  outputPath?: string
}

/** Turns a link as an author typed it into one that works from the page being rendered, or from anywhere. */
export function resolveContentLink(kernel: HydeKernel, link: string, origin: ContentOrigin, absolute: boolean): string {
  if (link === '' || isExternal(link)) return absolute ? kernel.links.withScheme(link) : link
  const [encoded, suffix] = splitSuffix(link)
  const { links } = kernel
  if (encoded === '') {
    return absolute && origin.outputPath ? links.absoluteTo({ path: origin.outputPath, suffix }) : link
  }

  const path = decodePath(encoded)
  const source = findSource(kernel, path, origin.sourcePath)
  let target: Target
  if (source) {
    target = { path: source.outputPath, suffix, route: source }
  } else if (path.startsWith('/')) {
    target = links.target(link)
  } else {
    const fromRoot = posix.join(folderOf(origin.outputPath ?? ''), path)
    // It points out of the site, to a neighbour on the same host.
    if (/^\.\.(\/|$)/.test(fromRoot)) {
      return absolute ? (URL.parse(link, kernel.url(origin.outputPath))?.href ?? link) : link
    }
    const route = kernel.routes().resolve(fromRoot)
    target = { path: route?.outputPath ?? fromRoot.replace(/^\.\/?$/, ''), suffix, route }
  }
  return absolute ? links.absoluteTo(target) : links.relativeTo(target)
}

/** The route of the source file that a link names, from the linking file, the source root or the project root. */
function findSource(kernel: HydeKernel, path: string, linkingFile: string | undefined): Route | undefined {
  if (!/\.\w+$|(^|\/)_/.test(path)) return undefined
  const { exact, unprefixed, sourceRoot } = kernel.isBooted
    ? kernel.once('sources', () => index(kernel))
    : index(kernel)
  const bases = path.startsWith('/') || linkingFile === undefined ? [] : [folderOf(linkingFile)]
  const candidates = [...bases, sourceRoot, ''].map((base) =>
    posix.normalize(joinParts(base, path.replace(/^\/+/, ''))).normalize('NFC'),
  )
  return (
    candidates.map((candidate) => exact.get(candidate)).find(Boolean) ??
    candidates.map((candidate) => unprefixed.get(withoutPrefixes(candidate))).find(Boolean)
  )
}

type SourceIndex = Map<string, Route | undefined>

function index(kernel: HydeKernel): { exact: SourceIndex; unprefixed: SourceIndex; sourceRoot: string } {
  const exact: SourceIndex = new Map()
  const unprefixed: SourceIndex = new Map()
  for (const route of kernel.routes()) {
    const path = route.sourcePath?.normalize('NFC')
    if (path === undefined || exact.has(path)) continue
    exact.set(path, route)
    // So that `setup.md` finds `01-setup.md`, unless two files could be meant.
    const short = withoutPrefixes(path)
    if (!route.isAsset) unprefixed.set(short, unprefixed.has(short) ? undefined : route)
  }
  return { exact, unprefixed, sourceRoot: belowSourceRoot(kernel, '') }
}

const withoutPrefixes = (path: string): string =>
  path.replace(/(?<=^|\/)(\d{4}-\d\d-\d\d-(\d\d-\d\d-)?|\d+[-_])/g, '').replace(/\.md$/i, '.md')
