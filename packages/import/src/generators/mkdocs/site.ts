import type { OldPart } from '../../old-site.ts'
import type { Data } from '../../source/data.ts'
import type { Reading } from '../generator.ts'
import type { Config } from './config.ts'

/** What all steps of reading one site share. */
export interface Site extends Reading {
  config: Config
  /** What Jinja in a page can print. */
  variables: Data
  /** The Markdown that pages include, by its source. */
  parts: Map<string, OldPart>
  /** The languages that code blocks name. */
  codeLanguages: Set<string>
  accountedFor: Set<string>
}
