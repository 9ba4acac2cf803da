import { dirname } from 'node:path'
import { type DiagnosticDetails, HydeError } from '@hyde/core'
import type { PluginBuild } from 'esbuild'
import { type AtRule, CssSyntaxError, type Node, parse, type Root } from 'postcss'
import parseValue from 'postcss-value-parser'
import { noteSurroundings } from '../cache/note-imports.ts'
import { OWN_FOLDER } from '../cache/packages.ts'
import type { Job } from '../job.ts'
import { pathFrom } from '../paths.ts'
import { notFoundError } from './messages.ts'
import { isRemote, Urls } from './urls.ts'

export interface Sheet {
  file: string
  /** Its links start from the media directory. */
  tree: Root
  /** The files that it imports, by the name that it gives each. */
  imports: Map<string, string>
}

/** The sheets must be those of the compiler, even if the site has another version installed. */
export const isTailwind = (specifier: string): boolean => /^tailwindcss(\/|$)/.test(specifier)

/** Reads style sheets with all that they import. esbuild would only warn of a syntax error, so PostCSS parses them. */
export class Sheets {
  readonly urls: Urls
  readonly #read = new Map<string, Promise<Sheet>>()

  constructor(
    private readonly job: Job,
    private readonly esbuild: PluginBuild,
  ) {
    this.urls = new Urls(job, (specifier, folder) => this.#resolve(specifier, folder))
  }

  read(file: string): Promise<Sheet> {
    const sheet = this.#read.get(file) ?? this.#parse(file)
    this.#read.set(file, sheet)
    return sheet
  }

  /** A sheet and all that it imports at any depth. */
  async readAll(file: string): Promise<Sheet[]> {
    const files = new Set([file])
    for (const current of files) for (const imported of (await this.read(current)).imports.values()) files.add(imported)
    return Promise.all([...files].map((current) => this.read(current)))
  }

  placeOf(file: string, node?: Node): DiagnosticDetails {
    return { file: pathFrom(this.job.kernel.root, file), line: node?.source?.start?.line }
  }

  async #parse(file: string): Promise<Sheet> {
    await noteSurroundings(this.job.inputs, file)
    const sheet = { file, tree: this.#treeOf(file, await this.job.inputs.ask('text', file)), imports: new Map() }
    const imports: AtRule[] = []
    sheet.tree.walkAtRules(/^(import|reference)$/i, (rule) => void imports.push(rule))
    for (const rule of imports) await this.#follow(rule, sheet)
    await this.urls.linkFiles(sheet.tree, dirname(file), (node) => this.placeOf(file, node))
    return sheet
  }

  #treeOf(file: string, text: string): Root {
    try {
      return parse(text, { map: false })
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error
      const hint =
        'Look for a missing brace, colon, semicolon or quote here or just above. A comment is /* like this */.'
      throw new HydeError(`${error.reason}.`, { ...this.placeOf(file), line: error.line, column: error.column, hint })
    }
  }

  async #follow(rule: AtRule, { file, imports }: Sheet): Promise<void> {
    const [first, ...conditions] = parseValue(rule.params).nodes
    const specifier = (first?.type === 'function' ? first.nodes[0] : first)?.value
    if (specifier === undefined || isRemote(specifier)) return
    const place = this.placeOf(file, rule)
    // Tailwind inlines an import that is a string, and leaves a url() for the browser.
    if (specifier.startsWith('/')) {
      rule.params = `url(${JSON.stringify(await this.urls.linkPublished(specifier, place))})${parseValue.stringify(conditions)}`
      return
    }
    const found = await this.#resolve(specifier, isTailwind(specifier) ? OWN_FOLDER : dirname(file))
    if (!found) throw notFoundError(specifier, place)
    if (!/\.css$/i.test(found))
      throw new HydeError(`"${specifier}" is not CSS.`, { ...place, hint: 'Import a file that ends in .css.' })
    imports.set(specifier, found)
    rule.params = JSON.stringify(specifier) + parseValue.stringify(conditions)
  }

  async #resolve(specifier: string, resolveDir: string): Promise<string | undefined> {
    const { path, external } = await this.esbuild.resolve(specifier, { resolveDir, kind: 'import-rule' })
    return external || path === '' ? undefined : path
  }
}
