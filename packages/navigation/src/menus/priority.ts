import { HydeError } from '@hyde/core'

export const POSTS_PRIORITY = 10
export const DOCS_PRIORITY = 100

/** Of a plain link and of a group. A list in the config counts from here too. */
export const DEFAULT_PRIORITY = 500

/** Of a page that nothing orders. */
export const LAST_PRIORITY = 999

/** Views are not type-checked, and one priority that is no number would scramble its whole menu. */
export function assertPriority(priority: unknown): void {
  if (priority === undefined || priority === null || (typeof priority === 'number' && !Number.isNaN(priority))) return
  throw new HydeError('A priority must be a number.', { value: priority, hint: 'Lower numbers come first.' })
}
