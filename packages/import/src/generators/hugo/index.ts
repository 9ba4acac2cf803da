import type { Menus, OldLanguages, OldSite, Settings } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import type { Reader } from '../generator.ts'
import { blogSettings } from './blog.ts'
import { readAllContent } from './content/content.ts'
import { type HugoPage, sectionOf } from './content/page.ts'
import { patternFor } from './content/permalinks.ts'
import { References } from './content/references.ts'
import type { Tree } from './content/tree.ts'
import { dataFiles } from './data-files.ts'
import { feedSettings } from './feeds.ts'
import { includedParts, publishedFiles } from './files.ts'
import { Homes } from './homes.ts'
import { reportLeftOut } from './left-out.ts'
import { mainMenu } from './menus.ts'
import { convertPages } from './pages.ts'
import { rolesOf } from './roles.ts'
import { authorsOf, brandOf, metaOf, urlOf, wordsOf } from './settings.ts'
import type { Context } from './shortcodes/use.ts'
import { sidebarOf } from './sidebar.ts'
import { isOn, valueAt } from './site/config.ts'
import { localeOf } from './site/languages.ts'
import { readSite } from './site/site.ts'
import { socialLinks } from './social.ts'
import { headingId } from './syntax/convert-body.ts'

export const read: Reader = (reading): OldSite => {
  const site = readSite(reading)
  const { trees, resources } = readAllContent(site)
  const [first] = trees
  const { config } = first.language
  const homes = new Homes(site, trees)
  const roles = new Map(trees.flatMap((tree) => [...rolesOf(tree, homes)]))
  const kept = new Set([...roles].flatMap(([page, { isKept }]) => (isKept ? [page] : [])))
  const context: Context = {
    site,
    kept,
    references: new References(trees),
    included: new Map(),
    views: new Map(),
    templates: new Map(),
    packages: new Set(),
  }

  const { pages, listings, redirects } = convertPages(roles, homes, context)
  const parts = includedParts(context, resources, pages, homes)
  const data = dataFiles(site)
  const menusOf = (tree: Tree): Menus => ({ main: mainMenu(tree, context), sidebar: sidebarOf(tree, homes, kept) })
  const posts = [...kept].filter((page) => homes.kindOf(page) === 'post')
  const ownFolders = [...site.mounts('static'), ...site.mounts('assets')].map(({ source }) => source)
  const themeFolders = site.themes.flatMap(({ folder }) =>
    folder === undefined ? [] : [`${folder}/static`, `${folder}/assets`],
  )
  reportLeftOut(site, trees, kept)

  // Hugo redirects between the site's root and the folder of its default language.
  const { prefix, key } = first.language
  if (!isOn(config.disabledefaultlanguageredirect) && (prefix || trees.length > 1))
    listings.push({ address: prefix ? 'index.html' : `${key}/index.html`, fallback: { link: `/${prefix}` } })

  // Each language has a page for missing addresses, but Hyde's default one has it at the root.
  if (prefix) listings.push({ address: `${prefix}404.html`, fallback: { link: '/404.html' } })

  const language = trees.length > 1 ? key : localeOf(first.language)
  return {
    settings: {
      ...wordsOf(first.language),
      url: urlOf(site),
      urls: isOn(config.uglyurls) ? undefined : { style: 'directory' },
      language: language === 'en' ? undefined : language,
      meta: metaOf(first.language),
      authors: authorsOf(first.language, data.values, posts),
      social: socialLinks(config),
      blog: blogSettings(first, homes),
      rss: feedSettings(site, first, homes),
      lastUpdated: isOn(config.enablegitinfo) ? 'git' : undefined,
    },
    basePath: /^(?:(?:https?:)?\/\/[^/]*)?(\/.+)/.exec(asText(config.baseurl)?.replace(/\/*$/, '') ?? '')?.[1],
    pages,
    parts,
    files: publishedFiles(site, resources, pages, homes),
    projectFiles: [
      ...data.files,
      ...[...context.views].map(([name, contents]) => ({ path: `resources/views/blocks/${name}.edge`, contents })),
    ],
    patterns: { post: patternsOf(posts) },
    links: {
      markdown: 'address',
      html: 'address',
      roots: [...ownFolders, ...site.mounts('content').map(({ source }) => source), ...themeFolders],
      headingId: (text) =>
        headingId(
          text,
          valueAt(config, 'markup.goldmark.parser.autoidtype', 'markup.goldmark.parser.autoheadingidtype'),
        ),
    },
    menus: menusOf(first),
    listings,
    redirects,
    languages:
      trees.length > 1
        ? languagesOf(trees, menusOf, (tree) => ({
            ...wordsOf(tree.language),
            rss: feedSettings(site, tree, homes) || undefined,
          }))
        : undefined,
    ...brandOf(site, ownFolders),
    packages: [...context.packages, ...(data.files.length > 0 ? ['@hyde/data-collections'] : [])],
    accountedFor: [...site.configFiles, ...[...roles.keys()].flatMap((page) => (page.hasFile ? [page.source] : []))],
  }
}

function languagesOf(
  trees: Tree[],
  menusOf: (tree: Tree) => Menus,
  settingsOf: (tree: Tree) => Settings,
): OldLanguages {
  const byKey = <Value>(from: Tree[], pick: (tree: Tree) => Value): Record<string, Value> =>
    Object.fromEntries(from.map((tree) => [tree.language.key, pick(tree)]))
  const nameOf = ({ language }: Tree): string | undefined => asText(valueAt(language.config, 'label', 'languagename'))
  return {
    all: trees.map(({ language }) => language.key),
    settings: byKey(trees.slice(1), settingsOf),
    menus: byKey(trees.slice(1), menusOf),
    names: byKey(trees.filter(nameOf), (tree) => nameOf(tree) ?? ''),
  }
}

/** The patterns of `permalinks` in Hyde's notation. `:slug` falls back on the title in Hugo, and on the file's name in Hyde. */
function patternsOf(posts: HugoPage[]): string[] {
  const patterns = new Set(posts.flatMap((post) => patternFor(post)?.replace(/:sections?\b/, sectionOf(post)) ?? []))
  return [...patterns].flatMap((pattern) => {
    const stem = `/${pattern.replace(/^\/|\/$/g, '')}`
    const spellings = [':slug', ':title', ':identifier'].map((name) =>
      stem.replace(/:(slug\w*|title|filename|contentbasename)\b/, name),
    )
    return spellings
      .filter((each) => !/:(?!(year|month|day|slug|title|identifier)\b)/.test(each))
      .flatMap((each) => [`${each}/`, `${each}.html`])
  })
}
