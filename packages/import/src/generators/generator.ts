import type { Findings } from '../findings.ts'
import type { OldSite } from '../old-site.ts'
import type { SourceFolder } from '../source/source-folder.ts'
import type { Components } from '../text/components.ts'

export interface Reading {
  source: SourceFolder
  findings: Findings
  components: Components
  /** For generators that hold back posts with a future date. */
  now: Date
}

/** What the `index.ts` of each generator's folder exports as `read`. It throws only if there is no site to be had. */
export type Reader = (reading: Reading) => OldSite | Promise<OldSite>
