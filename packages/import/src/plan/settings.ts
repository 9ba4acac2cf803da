import { HydeError } from '@hyde/core'
import type { Findings } from '../findings.ts'
import type { Settings } from '../old-site.ts'
import { isData } from '../source/data.ts'
import { Trial } from './trial.ts'

/** Plain JSON, less what is empty or has no value. A site's own `params` keep their empty lists. */
export function withoutBlanks(value: unknown, keepsEmpty = false): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => withoutBlanks(item, keepsEmpty)).filter((item) => item !== undefined)
    return items.length > 0 || keepsEmpty ? items : undefined
  }
  if (!isData(value)) return ['string', 'number', 'boolean'].includes(typeof value) ? value : undefined
  const entries = Object.entries(value).map(([key, item]) => {
    const isOwn = keepsEmpty || (key === 'params' && isData(item) && Object.keys(item).length > 0)
    return [key, withoutBlanks(item, isOwn)] as const
  })
  const kept = entries.filter(([, item]) => item !== undefined)
  return kept.length > 0 || keepsEmpty ? Object.fromEntries(kept) : undefined
}

/** The settings, less any that would stop a build. */
export async function acceptedSettings(given: Settings, findings: Findings): Promise<Settings> {
  const settings = (withoutBlanks(given) ?? {}) as Settings
  if (/^https?:\/\/(localhost|127\.0\.0\.1|0\.0\.0\.0)\b/.test(settings.url ?? '')) delete settings.url
  if ((await faultOf(settings)) === undefined) return settings
  for (const [key, value] of Object.entries(settings)) {
    const fault = await faultOf({ [key]: value })
    if (fault === undefined) continue
    findings.add('setting', `The setting "${key}" is left out, since Hyde does not take it. ${fault}`, {
      value: JSON.stringify(value),
      hint: 'Set it in hyde.config.ts.',
    })
    delete settings[key]
  }
  return settings
}

const faultOf = (settings: Settings): Promise<string | undefined> =>
  Trial.with(settings).then(
    () => undefined,
    (error) => HydeError.from(error).errors[0]?.message ?? '',
  )
