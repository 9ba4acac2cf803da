import { HydeExtension, type HydeKernel } from '@hyde/core'
import { schema } from './config.ts'
import { ResponsivePages } from './responsive/responsive-pages.ts'
import { Images } from './responsive/view-helper.ts'

/** Gives the images in pages resized copies. */
export class ImagesExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    const config = await kernel.addConfigSection('images', schema)
    kernel.addOutputTransform(new ResponsivePages(kernel, config))
    kernel.views.addGlobal('Images', new Images(kernel))
  }
}
