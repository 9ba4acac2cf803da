export type { CardsConfig, ImagesConfig } from './config.ts'
export { ImagesExtension as default } from './images-extension.ts'
