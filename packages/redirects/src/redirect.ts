import type { DiagnosticDetails, Route } from '@hyde/core'
import type { RedirectStatus } from './config.ts'
import type { Source } from './source.ts'

/** The file and line where something was written. It is a function because finding a line takes a parse. */
export type Locate = () => DiagnosticDetails

export interface Target {
  /** A route, the URL of another site, or a percent-encoded path where this site has nothing. */
  place: Route | string
  /** Percent-encoded, without the `?`. */
  query: string
  /** Percent-encoded, without the `#`. */
  fragment: string
}

/** A redirect as it was asked for, by the config, a page or a pattern. */
export interface Entry {
  source: Source
  /** The text of the config, or a target that is already known. */
  to: string | Target
  status: RedirectStatus
  /** Whether it is dropped where its path is taken. One that the user spelled out is an error there. */
  givesWay: boolean
  locate: Locate
}

/** A line of the config with placeholders, which stands for many entries. */
export interface Pattern {
  from: string
  to: string
  status: RedirectStatus
  locate: Locate
}

/** A redirect that passed every check, and leads to the end of its chain. */
export interface Redirect {
  source: Source
  target: Target
  status: RedirectStatus
}

/** Whether it leads to the page of its own name, as `/about/` does to `about.html`. */
export const leadsToTwin = ({ source, target: { place } }: Pick<Redirect, 'source' | 'target'>): boolean =>
  typeof place !== 'string' && place.outputPath === source.twin

export const isDeadEnd = ({ place }: Target): boolean => typeof place === 'string' && place.startsWith('/')

export const suffixOf = ({ query, fragment }: Omit<Target, 'place'>): string =>
  (query && `?${query}`) + (fragment && `#${fragment}`)
