import type { Scripts } from '../../script/index.ts'
import type { Reading } from '../generator.ts'
import type { Config } from './config.ts'

/** What all parts of the reader work with. */
export interface Site extends Reading {
  config: Config
  scripts: Scripts
  /** The icons that home pages held as markup, by their path in the project. */
  icons: Map<string, string>
}
