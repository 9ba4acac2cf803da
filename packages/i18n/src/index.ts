export type { I18nConfig } from './config.ts'
export { I18nExtension as default } from './i18n-extension.ts'
