import { parse } from '@babel/parser'
import type { Scripts } from '../../../script/index.ts'
import { asData, type Data } from '../../../source/data.ts'
import type { Body, Range } from '../../../text/body.ts'
import { builtInName } from '../react/render.ts'
import type { Element } from './elements.ts'
import { BABEL } from './tokens.ts'

/** What the imports and exports of an MDX file declare. */
export class PageScope {
  readonly #scripts: Scripts
  readonly #body: Body
  readonly #specifiers = new Map<string, string>()
  readonly #variables: Data
  /** The scripts that do more than import. */
  readonly declarations = new Set<Range>()

  constructor(scripts: Scripts, body: Body, snippets: Range[], given: Data) {
    this.#scripts = scripts
    this.#body = body
    let variables = given
    for (const snippet of snippets) {
      const code = body.slice(snippet)
      for (const statement of parse(code, BABEL).program.body) {
        if (statement.type !== 'ImportDeclaration') this.declarations.add(snippet)
        else for (const { local } of statement.specifiers) this.#specifiers.set(local.name, statement.source.value)
      }
      variables = scripts.scopeOf(code, body.placeOf(snippet.start), variables)
    }
    this.#variables = variables
  }

  specifierOf(name: string): string | undefined {
    return this.#specifiers.get(name)
  }

  isDeclared(name: string): boolean {
    return Object.hasOwn(this.#variables, name)
  }

  /** The name that Docusaurus has for a component. One that is not imported is taken to be the theme's. */
  builtInName(name: string): string | undefined {
    return this.isDeclared(name) ? builtInName(this.specifierOf(name)) : name
  }

  evaluate(code: string, offset: number): unknown {
    return this.#scripts.evaluate(code, this.#body.placeOf(offset), this.#variables)
  }

  propsOf({ open }: Element): Data {
    const props: Data = {}
    for (const { name, text, code, start } of open.attributes) {
      if (name === '') Object.assign(props, asData(this.evaluate(`{${code}}`, start)))
      else props[name] = code === undefined ? (text ?? true) : this.evaluate(code, start)
    }
    return props
  }
}
