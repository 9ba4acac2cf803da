export type { HighlightConfig } from './config.ts'
export { HighlightExtension as default } from './highlight-extension.ts'
