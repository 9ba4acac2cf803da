import type { OldPart } from '../../../old-site.ts'
import type { Data } from '../../../source/data.ts'
import { readPageFile } from '../../../source/page-file.ts'
import type { Body } from '../../../text/body.ts'
import { replaceEmoji } from '../../../text/emoji.ts'
import { hasMath } from '../own-code.ts'
import type { Route } from '../routes.ts'
import type { Site } from '../site.ts'
import { takeBlocks } from '../vue/blocks.ts'
import { ComponentFiles } from '../vue/component-files.ts'
import { convertComponents } from '../vue/components.ts'
import { PageScripts } from '../vue/page-scripts.ts'
import { renderTemplate } from '../vue/template.ts'
import { convertAttributeLists } from './attributes.ts'
import { convertAlerts, convertCodeBlocks, removeTocMarks } from './blocks.ts'
import { containerNames, convertContainers, verbatimRanges } from './containers.ts'
import { convertIncludes } from './includes.ts'

/** Converts the bodies of pages, and of the Markdown files that they include. */
export class Converter {
  readonly #site: Site
  readonly #pages: Set<string>
  readonly #parts = new Map<string, OldPart>()
  readonly #scripts: PageScripts
  readonly #componentFiles: ComponentFiles
  readonly #hasMath: boolean
  /** The files whose text is now in a page. */
  readonly absorbed = new Set<string>()

  constructor(site: Site, routes: Route[]) {
    this.#site = site
    this.#pages = new Set(routes.map(({ source }) => source))
    this.#scripts = new PageScripts(site, routes)
    this.#componentFiles = new ComponentFiles(site)
    this.#hasMath = hasMath(site)
  }

  get parts(): OldPart[] {
    return [...this.#parts.values()]
  }

  convertPage(route: Route, config: Data): void {
    try {
      this.#convert(route.body, route, config)
    } catch (error) {
      this.#site.findings.add(
        'content',
        "This page could not be converted in full, so it may show VitePress's syntax.",
        {
          file: route.body.file,
          value: (error as Error).message,
          hint: 'Look it over.',
        },
      )
    }
  }

  #convert(body: Body, route: Route, config: Data): void {
    const site = this.#site
    const { included, copied } = convertIncludes(site, body)
    convertAttributeLists(site, body)
    const script = takeBlocks(site, body)
    const { scripts, scope } = this.#scripts.open(route, config, script)
    const template = { site, scripts, scope, hasMath: this.#hasMath }
    convertCodeBlocks(template, body)
    renderTemplate(template, body, verbatimRanges(body))
    const typedNames = containerNames(body)
    convertComponents(template, body, (name) => this.#componentFiles.find(name, script))
    convertContainers(site, body, typedNames)
    convertAlerts(body)
    removeTocMarks(body)
    replaceEmoji(body)

    for (const file of copied) this.absorbed.add(file)
    for (const file of included) {
      if (this.#pages.has(file) || this.#parts.has(file)) continue
      const part = { source: file, body: readPageFile(site.source, file, site.findings).body }
      this.#parts.set(file, part)
      this.#convert(part.body, route, config)
    }
  }
}
