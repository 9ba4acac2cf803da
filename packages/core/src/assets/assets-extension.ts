import { HydeExtension } from '../extensions/hyde-extension.ts'
import type { RouteCollection } from '../routes/route-collection.ts'

export class AssetsExtension extends HydeExtension {
  override discoverRoutes(routes: RouteCollection): void {
    this.kernel.assets.addRoutesTo(routes)
  }
}
