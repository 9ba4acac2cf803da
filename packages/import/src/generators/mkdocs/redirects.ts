import type { OldRedirect } from '../../old-site.ts'
import { pathOfAddress } from '../../plan/paths.ts'
import { asData } from '../../source/data.ts'
import { addressOf } from './docs-folder.ts'
import { isLink } from './nav/tree.ts'
import type { Entry } from './pages.ts'
import type { Site } from './site.ts'

/** The plugin redirects names both ends by their paths in the docs folder. */
export function redirectsOf({ config }: Site, entries: Map<string, Entry>): OldRedirect[] {
  return Object.entries(asData(config.plugin('redirects')?.redirect_maps)).map(([from, value]) => {
    const typed = String(value)
    const [, path = '', fragment = ''] = /^\/?([^#]*)(#.*)?$/s.exec(typed) ?? []
    const address = entries.get(path)?.page.address ?? (path.endsWith('.md') ? addressOf(path, config) : path)
    const to = { link: isLink(typed) ? typed : pathOfAddress(address) + fragment }
    return { from: pathOfAddress(addressOf(from.replace(/^\//, ''), config)), to, file: config.files[0] }
  })
}
