// A test written for the release, which imports no other entry. It is type-checked and never run.
import {
  buildSite,
  createSite,
  type SiteFiles,
  type SiteOptions,
  type SiteResult,
  type TestSite,
} from '@hyde/core/testing'

declare function is<T>(...values: T[]): void

const files: SiteFiles = { '_pages/index.md': '# Home', '_media/logo.png': new Uint8Array() }
const options: SiteOptions = {
  config: {
    name: 'Garden',
    blog: { postsPerPage: 1 },
    rss: false,
    sitemap: false,
    robots: false,
    docs: {},
    validate: {},
  },
  extensions: [],
  drafts: true,
  preview: false,
  cache: false,
  env: { SITE_URL: undefined },
  strict: true,
  clean: true,
}

const site: TestSite = createSite(files)
site.write(files)
site.remove('_pages', '_media')
is<SiteResult>(await site.build(), await site.build(options), await buildSite(files))
createSite().dispose()

const { outputs, written, removed, errors, warnings, notices, kernel } = await buildSite(files, options)
is<Record<string, string>>(outputs)
is<string>(site.root, ...written, ...removed, ...notices, ...[...errors, ...warnings].map(({ message }) => message))
is<number>(kernel.config.blog.postsPerPage, kernel.config.rss.fullContent, kernel.get('blog').terms('tags').length)
