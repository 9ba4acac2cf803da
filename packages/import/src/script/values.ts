import type { Place } from '../findings.ts'

/** A value that only running the site's code would give. */
export class Unknown {
  constructor(
    readonly place: Place,
    /** The expression, as it was typed. */
    readonly code: string,
    /** Set if it comes from a package, as `remark-math` does in `require('remark-math')` or in a call of that import. */
    readonly module?: string,
    /** Set if it is the result of a call. */
    readonly args?: unknown[],
  ) {}
}
