import { isDeepStrictEqual } from 'node:util'
import type { OldSite, Settings } from '../old-site.ts'
import { asData } from '../source/data.ts'
import { type MenusContext, planMenus } from './menus.ts'

/** Writes the site's languages and versions into the settings. */
export function planScopes(
  { languages, currentVersion, pages }: OldSite,
  settings: Settings,
  context: MenusContext,
): void {
  if (pages.some(({ version }) => version !== undefined))
    settings.versions = { current: currentVersion ?? 'latest', ...asData(settings.versions) }
  const [first, ...others] = languages?.all ?? []
  if (!languages || first === undefined || others.length === 0) {
    // The package has the theme's words in the commonest languages.
    if (/^(ar|de|es|fr|ja|ko|pt|ru|zh)\b/.test(settings.language ?? ''))
      settings.i18n ??= { languages: [settings.language] }
    return
  }
  const overrides = others.map((language) => {
    const own = { ...languages.settings?.[language] }
    planMenus(languages.menus?.[language] ?? {}, own, { ...context, language })
    return [language, withoutRepeats(own, settings)]
  })
  if (first !== 'en' || settings.language !== undefined) settings.language = first
  settings.i18n = {
    languages: languages.all,
    names: languages.names,
    ...asData(settings.i18n),
    overrides: Object.fromEntries(overrides),
  }
}

/** Takes from a language's settings what the site's own already say. */
function withoutRepeats(own: Settings, site: Settings): Settings {
  return Object.fromEntries(Object.entries(own).filter(([key, value]) => !isDeepStrictEqual(value, site[key])))
}
