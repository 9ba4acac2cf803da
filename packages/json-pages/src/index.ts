export type { JsonPageSource, JsonPagesConfig } from './config.ts'
export { JsonPagesExtension, JsonPagesExtension as default } from './extension.ts'
export { JsonPage, type JsonPageObject, type JsonPageOptions } from './json-page.ts'
