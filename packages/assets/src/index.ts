export { BundlesExtension as default } from './bundles-extension.ts'
export type { AssetsConfig } from './config.ts'
