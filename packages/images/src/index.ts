export type { ImagesConfig } from './config.ts'
export { ImagesExtension as default } from './images-extension.ts'
