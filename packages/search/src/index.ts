export type { SearchConfig } from './config.ts'
export { SearchExtension as default } from './search-extension.ts'
