import { parseEnv } from 'node:util'
import { isDirectory, isPresent } from '../files/stat.ts'
import type { HydeKernel } from '../kernel/kernel.ts'

const VARIABLES = { url: 'SITE_URL', name: 'SITE_NAME' } as const

export interface EnvironmentSetting {
  key: string
  value: string
  /** Where it was set, for an error message. */
  origin: string
}

/** The settings that the environment gives, or else `.env`. The process's own environment is never changed. */
export function readEnvironment(
  kernel: HydeKernel,
  environment: Readonly<Record<string, string | undefined>>,
): EnvironmentSetting[] {
  // Python keeps an environment in a folder of this name.
  const hasFile = isPresent(kernel.path('.env')) && !isDirectory(kernel.path('.env'))
  const fromFile = (hasFile ? parseEnv(kernel.readText('.env')) : {}) as Record<string, string | undefined>
  return Object.entries(VARIABLES).flatMap(([key, variable]) => {
    const value = environment[variable] || fromFile[variable]
    return value ? [{ key, value, origin: environment[variable] ? variable : `${variable} in .env` }] : []
  })
}
