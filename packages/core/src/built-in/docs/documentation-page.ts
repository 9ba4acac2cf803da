import { posix } from 'node:path'
import { encodePath, type Heading, HydePage, type OrderedName, splitOrderPrefix } from '../../api.ts'

export class DocumentationPage extends HydePage {
  static override sourceDirectory = '_docs'
  static override outputDirectory = 'docs'
  static override fileExtension = '.md'
  static override template = 'hyde::layouts/docs'

  /** The folders of the source, outermost first, and last the file itself. */
  readonly segments: readonly OrderedName[] = this.identifier.split('/').map(splitOrderPrefix)

  override get slug(): string {
    if (this.findKernel()?.config.docs?.flattenedOutputPaths === false) return this.titlePath
    // A folder's index takes the folder's name, so that it never displaces the docs home.
    return (this.segments.findLast(({ name }) => name !== 'index') ?? { name: this.titlePath }).name
  }

  /** Whether this is the first page of its manual. */
  get isHome(): boolean {
    return this.slug === 'index'
  }

  /** Where the source can be edited, if `docs.sourceFileLocationBase` is set. */
  get editUrl(): string | undefined {
    const base = this.kernel.config.docs.sourceFileLocationBase
    if (base === undefined || this.sourcePath === undefined) return undefined
    const directory = `${this.kernel.sourceDirectoryOf(this.pageClass)}/`
    // An old version lies beside the docs' folder, which the base names.
    const { scopes } = this.kernel
    const isBeside = !this.sourcePath.startsWith(directory) && !scopes.of(scopes.originalOf(this) ?? this).isDefault
    if (isBeside) return new URL(encodePath(posix.relative(directory, this.sourcePath)), `${base}/`).href
    const path = this.sourcePath.startsWith(directory) ? this.sourcePath.slice(directory.length) : this.sourcePath
    return `${base}/${encodePath(path)}`
  }

  /** The headings that `docs.tableOfContents` selects. */
  async tableOfContents(): Promise<Heading[]> {
    const { enabled, minHeadingLevel, maxHeadingLevel } = this.kernel.config.docs.tableOfContents
    const headings = enabled ? ((await this.markdown?.headings()) ?? []) : []
    return headings.filter(({ depth }) => depth >= minHeadingLevel && depth <= maxHeadingLevel)
  }

  protected override get titlePath(): string {
    return this.segments.map(({ name }) => name).join('/')
  }

  protected override get hasPermalinks(): boolean {
    return true
  }
}
