export { ImportExtension as default } from './import-extension.ts'
