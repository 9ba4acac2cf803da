import { asTexts } from '../../../source/data.ts'
import type { SourceFolder } from '../../../source/source-folder.ts'
import type { OldConfig } from '../config.ts'
import { isStock } from '../stock.ts'
import { STAND_INS } from './stand-ins.ts'
import { Template } from './template.ts'

export const BLADE = '.blade.php'
const VENDOR = /^vendor\/([^/]+)\//

/** The Blade views that a site has written or edited, by name. A vendor's have a namespace, as in `hyde::layouts/app`. */
export class BladeViews {
  readonly byName = new Map<string, Template>()
  /** Those that are as HydePHP made them. */
  readonly stockFiles: string[] = []

  /** `pages` are the Blade pages, which can be included too. */
  constructor(
    source: SourceFolder,
    config: OldConfig,
    readonly pages: ReadonlyMap<string, Template>,
    pagesFolder: string,
  ) {
    const folders = new Set([
      'resources/views',
      ...asTexts(config.get('view.paths')).map((path) => source.normalize(path)),
      pagesFolder,
    ])
    const pageFiles = new Map([...pages.values()].map((page) => [page.file, page]))
    for (const folder of [...folders, 'resources/includes'].filter((each) => each !== '')) {
      for (const file of source.list(folder).filter((path) => path.endsWith(BLADE))) {
        const path = file.slice(folder.length + 1, -BLADE.length)
        const name = folder === 'resources/includes' ? `includes/${path}` : path.replace(VENDOR, '$1::')
        const text = source.text(file)
        if (name.startsWith('hyde::') && isStock(text)) this.stockFiles.push(file)
        else if (!this.byName.has(name)) this.byName.set(name, pageFiles.get(file) ?? new Template(file, text))
      }
    }
  }

  /** The names of all views that some lead to, with these themselves. HydePHP's unedited ones count as their stand-ins. */
  reachedFrom(names: string[]): Set<string> {
    const reached = new Set(names)
    for (const name of reached) for (const used of this.byName.get(name)?.uses ?? usesOfStandIn(name)) reached.add(used)
    return reached
  }

  templatesOf(names: Iterable<string>): Template[] {
    return [...names].flatMap((name) => this.byName.get(name) ?? [])
  }
}

export function standInOf(name: string): (typeof STAND_INS)[string] | undefined {
  const path = name.slice('hyde::'.length)
  return name.startsWith('hyde::') && Object.hasOwn(STAND_INS, path) ? STAND_INS[path] : undefined
}

export const OLD_NAME = /'old::([\w/-]+)'/g

const usesOfStandIn = (name: string): string[] =>
  [...(standInOf(name)?.plain ?? '').matchAll(OLD_NAME)].map(([, path]) => `hyde::${path}`)
