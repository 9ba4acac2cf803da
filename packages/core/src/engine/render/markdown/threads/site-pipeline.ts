import type { HydeKernel } from '../../../kernel/kernel.ts'
import { FrontMatter } from '../../../sources/matter/front-matter.ts'
import type { CacheEntries, RenderBatch, SiteSetup } from './protocol.ts'

/** A thread's pipeline for a site with plugins: that of a kernel which has registered its extensions, and never boots. */
export async function sitePipeline(
  { pipeline, code, transpiled }: SiteSetup,
  { kernel, loaded }: { kernel: HydeKernel; loaded: Promise<void> },
): Promise<RenderBatch> {
  const { cache, context, fingerprints, markdown, tracer, views } = kernel.parts
  const entries: CacheEntries = []
  // Plugins cache results of their own, such as highlighted code. The build keeps those too.
  cache.divert(transpiled, (key, value) => entries.push([key, value]))
  fingerprints.ofSite = code
  await loaded
  await kernel.run(() => markdown.prepare(views.vocabulary.base))
  const { htmlCache } = markdown.prepared
  if (htmlCache.pipeline !== pipeline) throw new Error("This thread could not load the build's own plugins.")

  return (batch) =>
    tracer.untraced(async () => {
      const { siteReads } = context
      let rendered = 0
      for (const { key, source, matter } of batch) {
        const rendition = markdown.open({ ...source, matter: new FrontMatter(matter) }, undefined)
        // The keys differ if the front matter did not survive the copy.
        if (rendition.cacheKey !== key) continue
        await rendition.headings().then(
          () => rendered++,
          () => {},
        )
      }
      // This kernel has no pages, so all that a plugin made of its answers is wrong.
      if (context.siteReads !== siteReads) throw new Error('A plugin asks about the site, which only the build knows.')
      return { entries: entries.splice(0), rendered }
    })
}
