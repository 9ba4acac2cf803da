import type { Settings } from '../../old-site.ts'
import { asData, asList, asText, type Data, isData } from '../../source/data.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import { htmlTag } from '../../text/markdown.ts'
import type { OldConfig } from './config.ts'
import { isPlain, PhpCall } from './php/evaluate.ts'
import { siteUrlOf } from './site-url.ts'
import type { PageClass } from './sources.ts'

const unless = <Value>(value: Value, usual: Value): Value | undefined => (value === usual ? undefined : value)

/** Hyde's config, less its menus. What is as Hyde has it by default is left out. `usedAuthors` are as posts name them. */
export function siteSettings(
  config: OldConfig,
  source: SourceFolder,
  classes: PageClass[],
  usedAuthors: string,
): Settings {
  const include = (name: string): string | undefined =>
    source.isFile(`resources/includes/${name}`) ? source.text(`resources/includes/${name}`).trim() : undefined
  const html = (...parts: (string | undefined)[]): string | undefined =>
    parts
      .map((part) => part?.trim())
      .filter(Boolean)
      .join('\n') || undefined
  const name = config.text('hyde.name') ?? 'HydePHP'
  const { meta, links, description } = metaOf(config)
  const footer =
    config.get('hyde.footer') === false
      ? false
      : (include('footer.md') ?? config.text('hyde.footer', 'hyde.footer.markdown'))
  const outputs = classes.filter(
    ({ file, kind, output }) => !file && kind !== 'page' && output !== (kind === 'post' ? 'posts' : 'docs'),
  )
  const contents = asData(config.take('docs.sidebar.table_of_contents', 'docs.table_of_contents'))
  const editText = unless(config.text('docs.edit_source_link_text'), 'Edit Source')
  return {
    name,
    description,
    url: siteUrlOf(config, source, config.text('hyde.output_directory') ?? '_site'),
    language: unless(config.text('hyde.language')?.replaceAll('_', '-'), 'en'),
    prettyUrls: config.take('hyde.pretty_urls') === true || undefined,
    outputDirectories: Object.fromEntries(outputs.map((each) => [each.name, each.output])),
    authors: authorsOf(config, usedAuthors),
    meta,
    head: html(...links, config.text('hyde.head'), include('head.html')),
    scripts: html(config.text('hyde.scripts'), include('scripts.html')),
    footer: footer && /^Site proudly built with \[HydePHP\]\S* ?\S*$/u.test(footer) ? undefined : footer,
    translations: editText ? { editThisPage: editText } : undefined,
    markdown: { allowHtml: config.take('markdown.allow_html') === true },
    docs: {
      flattenedOutputPaths: config.take('docs.flattened_output_paths') !== false,
      sourceFileLocationBase: config.text('docs.source_file_location_base'),
      tableOfContents:
        contents.enabled === false
          ? false
          : ({
              minHeadingLevel: unless(contents.min_heading_level, 2),
              maxHeadingLevel: unless(contents.max_heading_level, 4),
            } as Data),
    },
    rss:
      config.take('hyde.rss.enabled', 'hyde.generate_rss_feed') === false
        ? false
        : {
            filename: unless(config.text('hyde.rss.filename', 'hyde.rss_filename'), 'feed.xml'),
            description:
              config.text('hyde.rss.description', 'hyde.rss_description')?.replace(/^.* RSS Feed$/, '') || undefined,
          },
    sitemap: config.take('hyde.generate_sitemap') === false ? false : undefined,
  }
}

function metaOf(config: OldConfig): { meta: Record<string, string>[]; links: string[]; description?: string } {
  const result: ReturnType<typeof metaOf> = { meta: [], links: [] }
  for (const tag of asList(config.take('hyde.meta'))) {
    if (typeof tag === 'string') result.links.push(tag)
    if (!(tag instanceof PhpCall)) continue
    const {
      name,
      property = name,
      rel = name,
      content,
      href = content,
      attr,
    } = tag.argumentsAs('name', 'content', 'attr')
    const [key, value] = [asText(tag.name === 'Meta::link' ? rel : property), asText(href)]
    // Hyde writes these itself.
    if (/^(generator|(og:)?site_name)$/.test(key ?? '') || href === '' || href === null) continue
    if (key === undefined || value === undefined) config.reportUnread('hyde.meta', content)
    else if (tag.name === 'Meta::link')
      result.links.push(
        htmlTag('link', { rel: key, href: value, ...(isPlain(attr) && (asData(attr) as Record<string, string>)) }),
      )
    else if (tag.name === 'Meta::property')
      result.meta.push({ property: key.replace(/^(og:)?/, 'og:'), content: value })
    else if (key === 'description') result.description = value
    else result.meta.push({ name: key, content: value })
  }
  return result
}

function authorsOf(config: OldConfig, used: string): Settings['authors'] {
  const given = config.take('hyde.authors')
  const entries = Object.entries(isData(given) || Array.isArray(given) ? given : {}).flatMap(([key, value]) => {
    // Version 1 has a list, and takes the username first.
    const isListed = /^\d+$/.test(key)
    const names = [
      ...(isListed || config.version === 1 ? ['username'] : []),
      'name',
      'website',
      'bio',
      'avatar',
      'socials',
    ]
    const author = value instanceof PhpCall ? value.argumentsAs(...names) : asData(value)
    const username = asText(author.username) ?? (isListed ? undefined : key)
    const isSample = username === 'mr_hyde' && !/mr\W{0,2}_?hyde/i.test(used)
    const [name, website, bio, avatar] = ['name', 'website', 'bio', 'avatar'].map((field) =>
      asText(author[field] ?? (field === 'name' ? author.display_name : undefined)),
    )
    return username && !isSample
      ? [
          [
            username,
            {
              name: name ?? username,
              website,
              bio,
              avatar,
              socials: isPlain(author.socials) ? author.socials : undefined,
            },
          ],
        ]
      : []
  })
  return Object.fromEntries(entries)
}
