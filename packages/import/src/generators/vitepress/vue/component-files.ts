import { posix } from 'node:path'
import type { Site } from '../site.ts'
import type { PageScript } from './blocks.ts'

/** `my-card` and `MyCard` are one component. */
export const componentKey = (name: string): string => name.replaceAll('-', '').toLowerCase()

/** Finds the `.vue` file of a component: the one that the page imports, or else the theme's file of that name. */
export class ComponentFiles {
  readonly #site: Site
  readonly #byName: Map<string, string>

  constructor(site: Site) {
    this.#site = site
    const files = site.source.list('.vitepress', (path) => /^\.vitepress\/(cache|dist)$/.test(path))
    const components = files.filter((file) => file.endsWith('.vue'))
    this.#byName = new Map(
      components.map((file) => [componentKey(posix.basename(file.replace('/index.vue', ''), '.vue')), file]),
    )
  }

  find(name: string, script: PageScript | undefined): string | undefined {
    const { source } = this.#site
    const imports = [...(script?.code.matchAll(/\bimport\s+(\w+)\s+from\s*['"](\.[^'"]+\.vue)['"]/g) ?? [])]
    const path = imports.find(([, local = '']) => componentKey(local) === componentKey(name))?.[2]
    const file = path && source.normalize(`${posix.dirname(script?.place.file ?? '')}/${path}`)
    return file && source.isFile(file) ? file : this.#byName.get(componentKey(name))
  }
}
