import { posix, resolve } from 'node:path'
import { type DiagnosticDetails, encodePath, HydeError } from '@hyde/core'
import type { Declaration, Node, Root } from 'postcss'
import parseValue, { type Node as ValueNode } from 'postcss-value-parser'
import type { Job } from '../job.ts'
import { publishCopy } from './copies.ts'

export const isRemote = (url: string): boolean => /^([a-z][\w+.-]*:|\/\/|#|$)/i.test(url)

/** Turns the URLs in style sheets into links from the media directory, where every bundle lies. */
export class Urls {
  /** The links that were made here. */
  readonly links = new Set<string>()

  constructor(
    private readonly job: Job,
    private readonly resolveImport: (specifier: string, folder: string) => Promise<string | undefined>,
  ) {}

  /** For a sheet that lies in `folder`. A path means a file beside it, in a package, or else in `_media`. */
  linkFiles(tree: Root, folder: string, placeOf: (node: Node) => DiagnosticDetails): Promise<void> {
    return replaceUrls(tree, async (url, node) => {
      if (url.startsWith('/')) return this.linkPublished(url, placeOf(node))
      const { path, suffix } = split(url)
      const copy = await publishCopy(this.job, resolve(folder, path))
      const link = copy ? encodePath(copy) : await this.#findElsewhere(path, folder)
      if (link) return this.#made(link + suffix)
      const hint = 'Correct the path. It starts from the folder of the style sheet that it stands in.'
      throw new HydeError(`Cannot find the file "${url}".`, { ...placeOf(node), hint })
    })
  }

  /** For what Tailwind made of class names. Any text may hold one, so it must not be able to publish a file. */
  linkGenerated(tree: Root, place: DiagnosticDetails): Promise<void> {
    const hint =
      'A class such as bg-[url(…)] names it. Put it in _media, or leave the class out with @source not inline().'
    return replaceUrls(tree, async (url) => (this.links.has(url) ? url : this.linkPublished(url, { ...place, hint })))
  }

  /** The host may have a file that the site lacks, so a missing one is only a warning. */
  async linkPublished(url: string, place: DiagnosticDetails): Promise<string> {
    const { path, suffix } = split(url)
    const link = await this.#findPublished(path)
    if (link) return this.#made(link + suffix)
    const hint = 'Put it in _media or _static, or give a path from the style sheet.'
    this.job.bundles.warnings.push({ message: `The site has no file "${url}".`, hint, ...place })
    return this.#made(url)
  }

  async #findElsewhere(path: string, folder: string): Promise<string | undefined> {
    if (path.startsWith('../')) return undefined
    const installed = path.startsWith('./') ? undefined : await this.resolveImport(path.replace(/^~/, ''), folder)
    const copy = installed && (await publishCopy(this.job, installed))
    return copy ? encodePath(copy) : this.#findPublished(path)
  }

  async #findPublished(path: string): Promise<string | undefined> {
    const outputPath = await this.job.inputs.ask('published', path)
    return outputPath && encodePath(posix.relative(`/${this.job.kernel.assetDirectory}`, `/${outputPath}`))
  }

  #made(link: string): string {
    this.links.add(link)
    return link
  }
}

async function replaceUrls(tree: Root, replace: (url: string, node: Node) => Promise<string>): Promise<void> {
  const declarations: Declaration[] = []
  tree.walkDecls((node) => void (/(url|image-set)\(/i.test(node.value) && declarations.push(node)))
  for (const declaration of declarations) {
    const value = parseValue(declaration.value)
    const urls: ValueNode[] = []
    value.walk((node) => {
      if (node.type !== 'function') return
      if (/^url$/i.test(node.value)) urls.push(...node.nodes.slice(0, 1))
      if (/image-set$/i.test(node.value)) urls.push(...node.nodes.filter(({ type }) => type === 'string'))
    })
    for (const node of urls.filter((url) => !isRemote(url.value)))
      Object.assign(node, { type: 'string', quote: '"', value: await replace(node.value, declaration) })
    declaration.value = value.toString()
  }
}

/** The file's path, and the query and fragment that follow it, as in `font.eot?#iefix`. */
function split(url: string): { path: string; suffix: string } {
  const end = url.search(/[?#]|$/)
  const path = url.slice(0, end).replace(/\\(\W)/g, '$1')
  try {
    return { path: decodeURIComponent(path), suffix: url.slice(end) }
  } catch {
    return { path, suffix: url.slice(end) }
  }
}
