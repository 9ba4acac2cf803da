import { asData, asList, asText } from '../../../source/data.ts'
import { container, destination, escapeMarkdown } from '../../../text/markdown.ts'
import { plainText } from '../plain-text.ts'

const linked = (text: string, link: unknown): string => {
  const url = asText(link)
  return url ? `[${escapeMarkdown(text)}](${destination(url)})` : escapeMarkdown(text)
}

/** A card for each member of a team. */
export function teamCards(members: unknown[]): string {
  const cards = members.flatMap((member) => {
    const { name, avatar, title, org, orgLink, desc, links, sponsor, actionText } = asData(member)
    const [label, picture] = [asText(name), asText(avatar)]
    if (label === undefined) return []
    const role = [asText(title) && escapeMarkdown(String(title)), asText(org) && linked(String(org), orgLink)]
    const profiles = asList(links).flatMap((entry) => {
      const { icon, link, ariaLabel } = asData(entry)
      const url = asText(link)
      return url ? linked(asText(ariaLabel) ?? plainText(icon) ?? url.replace(/^\w+:\/\/|\/.*/g, ''), url) : []
    })
    if (asText(sponsor)) profiles.push(linked(asText(actionText) ?? 'Sponsor', sponsor))
    const paragraphs = [
      picture && `![](${destination(picture)}){width=64}`,
      role.filter(Boolean).join(' @ '),
      asText(desc)?.trim(),
      profiles.join(' · '),
    ]
    return [container('card', paragraphs.filter(Boolean).join('\n\n'), escapeMarkdown(label))]
  })
  return cards.length > 0 ? `:::: cards\n${cards.join('\n')}\n::::` : ''
}
