import { asText, asTexts } from '../../source/data.ts'
import type { Reader } from '../generator.ts'
import { apiViewsFor } from './blocks/api-docs.ts'
import { readBlogs } from './blog/index.ts'
import { blogsOf, makePost } from './blog/posts.ts'
import { readConfig } from './config.ts'
import { resolveCrossReferences } from './cross-references.ts'
import { listDocs } from './docs-folder.ts'
import { filesOf } from './files.ts'
import { appendedText } from './includes/appended.ts'
import { hasMath } from './inline/math.ts'
import { variablesOf } from './jinja/variables.ts'
import { languagesOf } from './languages.ts'
import { inViewOf, mendLinks } from './links.ts'
import { menusOf } from './nav/index.ts'
import { convertPage, type Entry, readEntry } from './pages.ts'
import { hidePlaceholders } from './placeholders.ts'
import { redirectsOf } from './redirects.ts'
import { brandOf, settingsOf } from './settings.ts'
import type { Site } from './site.ts'
import { headingSlugifier } from './slugs.ts'
import { writeTagIndexes } from './tags.ts'
import { defaultLanguageSettings, describeLanguages, untranslatedCopies } from './translations.ts'
import { reportUnsupported } from './unsupported.ts'

export const read: Reader = (reading) => {
  const config = readConfig(reading)
  const accountedFor = new Set([...config.files, ...asTexts(config.data.hooks), asText(config.data.site_dir) ?? 'site'])
  const variables = variablesOf(config, reading, accountedFor)
  const site: Site = { ...reading, config, variables, accountedFor, parts: new Map(), codeLanguages: new Set() }
  const languages = languagesOf(config)
  const docs = listDocs(site, languages)
  const entries = docs.filter(({ isPage }) => isPage).map((file) => readEntry(file, site, languages))

  const blogs = blogsOf(site)
  const appended = appendedText(site)
  for (const entry of entries) {
    const blog = blogs.find(({ postFolder }) => entry.file.path.startsWith(postFolder))
    if (blog && entry.file.path !== `${blog.folder}index.md`) makePost(entry, blog, site, languages)
    convertPage(entry.page, site, appended)
  }
  const { settings, listings, patterns, projectFiles, replaced } = readBlogs(blogs, entries, site, languages)
  for (const { file } of replaced.keys()) accountedFor.add(file.source)
  const pages = entries.filter((entry) => !replaced.has(entry)).map(({ page }) => page)
  hidePlaceholders(pages, site)
  writeTagIndexes(entries, site)
  resolveCrossReferences(pages, site)
  mendLinks(entries, docs, replaced, site, languages)
  reportUnsupported(site, blogs.length > 0)

  const entriesIn = (language?: string): Map<string, Entry> =>
    inViewOf(language, entries, ({ file }) => file, languages)
  const tags = [...(languages?.built.keys() ?? [undefined])]
  const menus = tags.map((language) => menusOf({ site, languages, language, entries: entriesIn(language), replaced }))
  const hasFormulas =
    hasMath(config) && pages.some(({ body }) => body.matchesOutsideCode(/\$[^\s$][^$]*\$/g).length > 0)
  return {
    settings: { ...settingsOf(site), ...settings, ...(languages && defaultLanguageSettings(languages)) },
    pages,
    files: filesOf(docs, blogs, site, languages),
    parts: [...site.parts.values()],
    projectFiles: [...projectFiles, ...apiViewsFor(pages)],
    patterns: { post: patterns },
    links: {
      markdown: 'source',
      html: 'address',
      roots: [config.docs],
      headingId: headingSlugifier(config.extensions.get('toc')),
      repeatSeparator: '_',
    },
    menus: menus[0],
    listings: [...listings, ...(languages ? untranslatedCopies(pages, languages) : [])],
    redirects: [...redirectsOf(site, entriesIn(tags[0]))],
    languages: languages && describeLanguages(languages, menus),
    ...brandOf(site),
    packages: [
      ...(config.plugin('search') ? ['@hyde/search'] : []),
      ...(config.plugin('llmstxt') ? ['@hyde/llms'] : []),
      ...(hasFormulas ? ['@hyde/math'] : []),
    ],
    accountedFor: [...accountedFor],
  }
}
