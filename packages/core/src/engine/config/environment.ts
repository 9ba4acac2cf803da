import { parseEnv } from 'node:util'
import type { Project } from '../sources/project.ts'
import { isDirectory, isPresent } from '../sources/stat.ts'

export type Environment = Readonly<Record<string, string | undefined>>

const VARIABLES = { url: 'SITE_URL', name: 'SITE_NAME' } as const

export interface EnvironmentSetting {
  key: string
  value: string
  /** Where it was set, for an error message. */
  origin: string
}

/** The settings that the environment gives, or else `.env`. The process's own environment is never changed. */
export function readEnvironment(project: Project, environment: Environment): EnvironmentSetting[] {
  // Python keeps an environment in a folder of this name.
  const hasFile = isPresent(project.path('.env')) && !isDirectory(project.path('.env'))
  const fromFile = (hasFile ? parseEnv(project.readText('.env')) : {}) as Environment
  return Object.entries(VARIABLES).flatMap(([key, variable]) => {
    const value = environment[variable] || fromFile[variable]
    return value ? [{ key, value, origin: environment[variable] ? variable : `${variable} in .env` }] : []
  })
}
