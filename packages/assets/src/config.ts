import * as v from 'valibot'

export interface AssetsConfig {
  /** Style sheets and scripts to compile besides `app.css` and `app.ts`, as paths from `resources/assets`. */
  entries: string[]
  /** Whether each bundle is published with a source map, which holds the text of its sources. */
  sourceMaps: boolean
}

declare module '@hyde/core' {
  interface HydeConfig {
    assets: AssetsConfig
  }
  interface UserConfig {
    assets?: Partial<AssetsConfig>
  }
}

export const schema: v.GenericSchema<unknown, AssetsConfig> = v.object({
  entries: v.nullish(v.array(v.string(), 'Expected a list of files, such as ["print.css"]'), []),
  sourceMaps: v.nullish(v.boolean(), false),
})
