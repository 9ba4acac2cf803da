import { plural } from '../../diagnostics/format.ts'
import { throwIfAny } from '../../diagnostics/hyde-error.ts'
import { deadLinkError } from '../../validate/dead-links.ts'
import type { Command } from '../commands.ts'
import { siteOptions } from './build.ts'
import { jsonOption } from './lists.ts'

export const validateCommand: Command = {
  name: 'validate',
  description: 'Find dead links, anchors and images, without writing the site',
  options: { ...siteOptions, ...jsonOption },
  async run({ kernel, options, print }) {
    const { validateSite } = await import('../../validate/validate.ts')
    const dead = await validateSite(kernel).finally(() => kernel.cache.save({ prune: false }))
    if (options.json) {
      print(JSON.stringify(dead, null, 2))
      return dead.length > 0 ? 1 : 0
    }
    throwIfAny(dead.map(deadLinkError))
    print(`No dead link, anchor or image in ${plural(kernel.routes().where('isHtml').count(), 'page')}.`)
    return 0
  },
}
