import { HydeError, nearest } from '@hyde/core'
import type { SourceFolder } from '../source/source-folder.ts'
import type { Reader } from './generator.ts'
import * as signs from './signs.ts'

export interface Generator {
  /** As `--from` takes it. */
  name: string
  title: string
  /** Whether the folder holds its config. */
  isAt(source: SourceFolder): boolean
  /** Whether the folder is its site, though another generator's config might look the same. */
  mayBeAt?(source: SourceFolder): boolean
  load(): Promise<{ read: Reader }>
}

/** HydePHP comes before Jekyll, since both have `_posts`. */
const GENERATORS: Generator[] = [
  { name: 'hydephp', title: 'HydePHP', isAt: signs.isHydePhp, load: () => import('./hydephp/index.ts') },
  { name: 'docusaurus', title: 'Docusaurus', isAt: signs.isDocusaurus, load: () => import('./docusaurus/index.ts') },
  { name: 'vitepress', title: 'VitePress', isAt: signs.isVitePress, load: () => import('./vitepress/index.ts') },
  { name: 'mkdocs', title: 'MkDocs', isAt: signs.isMkDocs, load: () => import('./mkdocs/index.ts') },
  { name: 'hugo', title: 'Hugo', isAt: signs.isHugo, load: () => import('./hugo/index.ts') },
  {
    name: 'jekyll',
    title: 'Jekyll',
    isAt: signs.isJekyll,
    mayBeAt: signs.mayBeJekyll,
    load: () => import('./jekyll/index.ts'),
  },
]

export const GENERATOR_NAMES: string[] = GENERATORS.map(({ name }) => name)

/** Where a repository usually keeps its site, if it has several candidates. */
const USUAL_FOLDERS = /^(docs?|website|site|www|exampleSite)$/
const NO_SITE_FOLDERS = /(^|\/)(tests?|__tests__|e2e|__fixtures__|fixtures|examples?|templates?|themes)(\/|$)/

export interface Recognised {
  generator: Generator
  /** The site's own folder, which may lie below the one that was given. */
  source: SourceFolder
}

/** Finds the site in a folder, or else up to two levels below it, as in a repository with a `website` folder. */
export function recognise(given: SourceFolder, name: string | undefined): Recognised {
  const generators = name === undefined ? GENERATORS : [named(name)]
  let folders = ['']
  for (let depth = 0; depth <= 2; depth++) {
    const found = folders.flatMap((folder) => {
      const source = given.at(folder)
      const generator = generators.find((candidate) => candidate.isAt(source))
      return generator ? [{ generator, source, folder }] : []
    })
    const usual = found.length > 1 ? found.filter(({ folder }) => USUAL_FOLDERS.test(folder)) : found
    if (usual.length === 1) return usual[0] as Recognised
    if (found.length > 1) {
      const list = found.map(({ generator, folder }) => `${folder} (${generator.title})`).join(', ')
      throw new HydeError(`There are several sites in ${given.shownAs}: ${list}.`, { hint: 'Give the folder of one.' })
    }
    folders = folders.flatMap((folder) => given.folders(folder)).filter((folder) => !NO_SITE_FOLDERS.test(folder))
  }

  const generator = name === undefined ? generators.find((each) => each.mayBeAt?.(given)) : generators[0]
  if (generator) return { generator, source: given }
  throw new HydeError(`${given.shownAs} holds no site that Hyde can import.`, {
    hint: `Give the folder with the site's config, or name its generator with --from: ${GENERATOR_NAMES.join(', ')}.`,
  })
}

function named(name: string): Generator {
  const generator = GENERATORS.find((candidate) => candidate.name === name.toLowerCase())
  if (generator) return generator
  const likely = nearest(name.toLowerCase(), GENERATOR_NAMES)
  const hint = likely ? `Did you mean "${likely}"?` : `Use one of ${GENERATOR_NAMES.join(', ')}.`
  throw new HydeError(`Hyde cannot import from "${name}".`, { hint })
}
