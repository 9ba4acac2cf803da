import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { DerivedFile } from '../pages/derived-file.ts'
import type { Route } from '../routes/route.ts'

type Output = string | Uint8Array

/** Changes the finished contents of routes: pages, and files that would else be published as they are. */
export interface OutputTransform {
  appliesTo(route: Route): boolean
  /** A file comes as bytes, and a page as a rule as text. */
  transform(contents: Output, route: Route): Output | Promise<Output>
}

export class OutputTransforms {
  readonly #transforms: OutputTransform[] = []

  constructor(private readonly needs: Needs<'extensions'>) {}

  add(added: OutputTransform): void {
    const transform = this.needs.extensions.bind(async (contents: Output, route: Route) => {
      const changed: unknown = await added.transform(contents, route)
      if (typeof changed === 'string' || changed instanceof Uint8Array) return changed
      throw new HydeError('An output transform must return text or bytes.', { value: changed })
    })
    this.#transforms.push({ appliesTo: (route) => added.appliesTo(route), transform })
  }

  applyTo(route: Route): boolean {
    return this.#of(route).length > 0
  }

  async run(contents: Output, route: Route): Promise<Output> {
    let changed = contents
    for (const { transform } of this.#of(route)) changed = await transform(changed, route)
    return changed
  }

  /** A derived file is named by its contents, so those must stay. */
  #of(route: Route): OutputTransform[] {
    return route.page instanceof DerivedFile ? [] : this.#transforms.filter(({ appliesTo }) => appliesTo(route))
  }
}
