import { createRequire } from 'node:module'
import type * as Dotenv from 'dotenv'
import type { Needs } from '../kernel/parts.ts'
import { isDirectory, isPresent } from '../sources/stat.ts'

export type Environment = Readonly<Record<string, string | undefined>>

const VARIABLES = { url: 'SITE_URL', name: 'SITE_NAME' } as const

export interface EnvironmentSetting {
  key: string
  value: string
  /** Where it was set, for an error message. */
  origin: string
  /** Its line in `.env`, if that has this value. */
  line?: number
}

/** The settings that the environment gives, or else `.env`. The process's own environment is never changed. */
export function readEnvironment(
  needs: Needs<'project' | 'diagnostics'>,
  environment: Environment,
): EnvironmentSetting[] {
  const { project, diagnostics } = needs
  // Python keeps an environment in a folder of this name.
  const hasFile = isPresent(project.path('.env')) && !isDirectory(project.path('.env'))
  const text = hasFile ? project.readText('.env') : ''
  // Node's own parser loses the setting that follows a line of white space.
  const fromFile = text ? (createRequire(import.meta.url)('dotenv') as typeof Dotenv).parse(text) : {}
  const lines = text.split('\n')
  return Object.entries(VARIABLES).flatMap(([key, variable]) => {
    const value = environment[variable] || fromFile[variable]
    if (!value) return []
    const setsIt = new RegExp(String.raw`^\s*(export\s+)?${variable}\s*[=:]`)
    const line = value === fromFile[variable] ? lines.findLastIndex((typed) => setsIt.test(typed)) + 1 : undefined
    if (line && /^[^"'`#]*([^\s"'`#]#|[^\s"'`#] #[^\s#])/.test(lines[line - 1] ?? '')) {
      const hint = 'Put quotes around the value. If the rest is a comment, put a space before and after the #.'
      diagnostics.warn(`A # starts a comment, so ${variable} ends there.`, { file: '.env', line, hint })
    }
    return [{ key, value, line, origin: environment[variable] ? variable : `${variable} in .env` }]
  })
}
