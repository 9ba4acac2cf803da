import { HydeExtension, type HydeKernel } from '@hyde/core'
import { Cards } from './cards/cards.ts'
import { schema } from './config.ts'
import { PrivateMetadata } from './privacy/private-metadata.ts'
import { ResponsivePages } from './responsive/responsive-pages.ts'
import { Images } from './responsive/view-helper.ts'

/** Gives the images in pages resized copies, removes private metadata, and draws cards for link previews. */
export class ImagesExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    const config = await kernel.addConfigSection('images', schema)
    kernel.addOutputTransform(new ResponsivePages(kernel, config))
    kernel.views.addGlobal('Images', new Images(kernel))
    if (config.keepMetadata !== true) kernel.addOutputTransform(new PrivateMetadata(kernel, config.keepMetadata || []))
    if (!config.cards.enabled) return
    const cards = new Cards(kernel, config.cards)
    kernel.provide('socialImage', () => (page) => cards.urlFor(page))
  }

  override booted(): void {
    const { images, url } = this.kernel.config
    if (images.cards.enabled && !url)
      this.kernel.notice('No cards are drawn, as link previews need a full address. Set "url" in the config.')
  }
}
