import { asData, asList, asText, type Data } from '../../source/data.ts'
import type { HugoPage } from './content/page.ts'
import { isOn, valueAt } from './site/config.ts'

interface Welcome {
  hero?: Data
  title?: string
  text?: string
}

/** What a theme shows on the home page from the config: PaperMod's profile and home info, and the profile of LoveIt. */
function welcomeOf({ language }: HugoPage): Welcome | undefined {
  const params = asData(language.config.params)
  const profile = asData(valueAt(params, 'profilemode', 'home.profile'))
  if (isOn(profile.enabled ?? profile.enable)) {
    const actions = asList(profile.buttons)
      .map(asData)
      .flatMap(({ name, url }) => {
        const link = asText(url)?.trim()
        return link && asText(name)
          ? [{ label: String(name), link: /^([a-z]+:|\/|#)/i.test(link) ? link : `/${language.prefix}${link}` }]
          : []
      })
    const hero = {
      title: asText(profile.title) ?? asText(language.config.title),
      text: asText(profile.subtitle)
        ?.replace(/<[^>]*>/g, ' ')
        .trim(),
      image: asText(valueAt(profile, 'imageurl', 'avatarurl'))
        ?.replace(/^#$/, '')
        .replace(/^(?![a-z]+:|\/|$)/i, '/'),
      actions: actions.length > 0 && actions,
    }
    return { hero: Object.fromEntries(Object.entries(hero).filter(([, value]) => value)) }
  }
  const { title, content } = asData(params.homeinfoparams)
  return asText(title ?? content) ? { title: asText(title), text: asText(content) } : undefined
}

export const hasWelcome = (home: HugoPage): boolean => welcomeOf(home) !== undefined

/** Moves that into the page. */
export function addWelcome(home: HugoPage): void {
  const { hero, title, text } = welcomeOf(home) ?? {}
  if (hero) home.matter.set('hero', hero)
  const added = [title && `# ${title}`, text?.trim()].filter(Boolean).join('\n\n')
  if (added) home.body.edit([{ start: 0, end: 0, text: `${added}\n${home.body.text ? '\n' : ''}` }])
}
