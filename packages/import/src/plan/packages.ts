import type { OldSite, Settings } from '../old-site.ts'
import type { Body } from '../text/body.ts'
import { tagsIn } from '../text/html.ts'

/** The package that declares each section of the config. */
export const SECTION_OWNERS: Readonly<Record<string, string>> = {
  navigation: '@hyde/navigation',
  sidebar: '@hyde/navigation',
  redirects: '@hyde/redirects',
  search: '@hyde/search',
  highlight: '@hyde/highlight',
  math: '@hyde/math',
  blocks: '@hyde/blocks',
  assets: '@hyde/assets',
  i18n: '@hyde/i18n',
  versions: '@hyde/versions',
}

/** Without `markdown.allowHtml`, Hyde shows these as text. */
const FILTERED_TAGS = /^(script|style|iframe|textarea|title|xmp|noembed|noframes|plaintext)$/i

export const needsAllHtml = (body: Body): boolean =>
  /<(script|style|iframe|textarea|title|xmp|no(embed|frames)|plaintext)/i.test(body.text) &&
  tagsIn(body).some(({ name }) => FILTERED_TAGS.test(name))

/** What the site needs beside the core. */
export function neededPackages(site: OldSite, settings: Settings, bodies: Body[]): string[] {
  const has = (syntax: RegExp): boolean => bodies.some((body) => body.matchesOutsideCode(syntax).length > 0)
  const languages = new Set(bodies.flatMap((body) => body.nodes('code').map(({ lang }) => lang)))
  const names = [
    '@hyde/navigation',
    '@hyde/redirects',
    [...languages].some((language) => language && !/^(math|mermaid)$/.test(language)) && '@hyde/highlight',
    has(/^[\s>]*(?:[-+*] |\d+\. )?(?:::: ?\w|<<< ?[.@/])|<!--\s*@include:|:badge\[|<Badge\s/gm) && '@hyde/blocks',
    (languages.has('math') || has(/\$\$[^$]+\$\$/g)) && '@hyde/math',
    languages.has('mermaid') && '@hyde/diagrams',
    ...Object.keys(settings).map((key) => SECTION_OWNERS[key]),
    site.projectFiles?.some(({ path }) => path.startsWith('resources/collections/')) && '@hyde/data-collections',
    ...(site.packages ?? []),
  ]
  return [...new Set(names.filter((name) => typeof name === 'string'))].sort()
}
