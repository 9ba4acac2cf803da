import { HydeError } from '../diagnostics/hyde-error.ts'
import { HydePage, type PageClass } from '../pages/hyde-page.ts'
import { EXTENSION_MARK, type ExtensionClass, HydeExtension } from './hyde-extension.ts'

/** `subject` says where the value came from, such as `The package "x"`. */
export function assertExtensionClass(value: unknown, subject: string): asserts value is ExtensionClass {
  if (typeof value === 'function' && value.prototype instanceof HydeExtension) return
  if (typeof value === 'function' && value !== HydeExtension && EXTENSION_MARK in value) {
    throw new HydeError(`${subject} is built on a second copy of @hyde/core.`, {
      hint: 'The extension must list @hyde/core in peerDependencies and not bundle it. If it does, run "npm dedupe" or "pnpm dedupe".',
    })
  }
  throw new HydeError(`${subject} is not an extension.`, {
    value,
    hint: 'An extension is a class that extends HydeExtension. Give the class itself, not an instance or a name.',
  })
}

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
