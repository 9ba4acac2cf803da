import { configSchemas } from '@hyde/core'
import * as v from 'valibot'

export interface VersionsConfig {
  /** The label of the docs in `_docs`. Without it, the site has no versions. */
  current?: string
  /** Whether search engines are asked to pass over the other versions. */
  noindex: boolean
}

declare module '@hyde/core' {
  interface HydeConfig {
    versions: VersionsConfig
  }
  interface UserConfig {
    versions?: Partial<VersionsConfig>
  }
}

const label = v.pipe(configSchemas.text, v.trim(), v.nonEmpty("Expected a label, such as '3.x'"))

export const schema: v.GenericSchema<unknown, VersionsConfig> = v.object({
  current: v.nullish(label, () => undefined),
  noindex: v.nullish(v.boolean(), true),
})
