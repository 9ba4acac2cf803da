export type { RedirectHost, RedirectStatus, RedirectsConfig } from './config.ts'
export { RedirectPage } from './redirect-page.ts'
export { RedirectsExtension as default } from './redirects-extension.ts'
