import type { RenderedSite } from '../../api.ts'
import { throwIfAny } from '../../engine/diagnostics/hyde-error.ts'
import type { Needs } from '../../engine/kernel/parts.ts'
import type { DeadLink } from './dead-links.ts'
import { LinkChecker, type LinkCheckNeeds } from './link-checker.ts'

/** Reads every page of a site, and follows its links. `generated` gives the paths of the output generators' files. */
export async function findDeadLinks(
  parts: LinkCheckNeeds & Needs<'renderer'>,
  site: RenderedSite,
  generated: () => Promise<Iterable<string>>,
): Promise<DeadLink[]> {
  const checker = new LinkChecker(parts)
  const errors = await parts.renderer.forEachRoute(async (route) => {
    if (route.outputPath.endsWith('.html')) checker.add(route, await site.read(route))
    // A feed has no links to check, but may still fail to render.
    else if (!route.isAsset) await site.read(route)
  })
  throwIfAny(errors)
  return checker.deadLinks(generated)
}
