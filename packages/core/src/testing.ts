export {
  buildSite,
  createSite,
  type SiteFiles,
  type SiteOptions,
  type SiteResult,
  type TestSite,
} from './testing/site.ts'
