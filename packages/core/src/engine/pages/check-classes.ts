import { HydeError } from '../diagnostics/hyde-error.ts'
import { HydePage, type PageClass } from './hyde-page.ts'

/** Checks what an extension's `getPageClasses` returned. */
export function checkPageClasses(classes: unknown): PageClass[] {
  const hint = 'Return an array of classes that extend HydePage.'
  if (!Array.isArray(classes)) throw new HydeError('getPageClasses() returned no array.', { value: classes, hint })
  for (const value of classes) {
    if (typeof value !== 'function' || !(value.prototype instanceof HydePage)) {
      throw new HydeError('getPageClasses() returned something that is not a page class.', { value, hint })
    }
    if (value.sourceDirectory && !value.fileExtension) {
      throw new HydeError(`${value.name} has a source directory but no file extension.`, {
        hint: "Add static fileExtension = '.md', or the ending that its files have.",
      })
    }
  }
  return classes
}
