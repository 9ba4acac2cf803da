export type { VersionsConfig } from './config.ts'
export { VersionsExtension as default } from './versions-extension.ts'
