import { asData, type Data, merged } from '../../source/data.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import type { Assets } from './assets/index.ts'
import type { OldConfig } from './config.ts'
import { isName, quote } from './edge/code.ts'
import type { SiteFacts } from './expressions/scope.ts'
import type { SiteCode } from './php/site-code.ts'
import type { PageClass, PageSource } from './sources.ts'

const HYDE_CLASSES: Readonly<Record<string, string>> = { BladePage: 'EdgePage' }

/** What templates ask of the site. It notes what they use, for the config's `params`. */
export class Facts implements SiteFacts {
  readonly routeKeys: Map<string, string>
  readonly pageLists: Map<string, string>
  readonly mediaFolder: string
  readonly media: ReadonlySet<string>
  params: Data = {}

  constructor(
    private readonly source: SourceFolder,
    readonly config: OldConfig,
    readonly code: SiteCode,
    { classes, sources, assets }: { classes: PageClass[]; sources: PageSource[]; assets: Assets },
  ) {
    const published = sources.filter(({ isSkipped }) => !isSkipped)
    this.routeKeys = new Map([
      ['index', 'index'],
      ...published.map(({ oldKey, newKey }): [string, string] => [oldKey, newKey]),
    ])
    this.pageLists = new Map(
      classes.map(({ name, base, file, output }) => {
        const all = `${HYDE_CLASSES[base] ?? base}.all()`
        return [
          name,
          file && output ? `${all}.filter((each) => each.outputPath.startsWith(${quote(`${output}/`)}))` : all,
        ]
      }),
    )
    this.mediaFolder = assets.folder
    this.media = assets.media
  }

  param(path: string[], value: unknown): string {
    this.params = merged(this.params, asData(path.reduceRight((inner, key) => ({ [key]: inner }), value)))
    return `config.params${path.map((key) => (isName(key) ? `.${key}` : `[${quote(key)}]`)).join('')}`
  }

  include(name: string): string | undefined {
    const file = `resources/includes/${name}`
    if (!this.source.isFile(file) || name.startsWith('.')) return undefined
    return name.endsWith('.blade.php') ? `includes/${name.slice(0, -'.blade.php'.length)}` : file
  }
}
