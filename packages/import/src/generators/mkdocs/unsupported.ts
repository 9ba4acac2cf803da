import { asData, asList, asText, asTexts } from '../../source/data.ts'
import { isOn } from './config.ts'
import type { Site } from './site.ts'

const words = (text: string): Set<string> => new Set(text.split(/\s+/))

/** These come over, or change nothing that a reader of the new site would miss. */
const PLUGINS = words(`search blog tags meta rss i18n redirects macros markdownextradata include-markdown mkdocstrings
  autorefs awesome-pages awesome-nav literate-nav section-index exclude mkdocs-jupyter mknotebooks minify minify_html
  offline privacy optimize typeset info llmstxt mermaid2 htmlproofer same-dir mike`)
const EXTENSIONS = words(`toc tables fenced_code extra abbr admonition attr_list def_list footnotes md_in_html meta
  codehilite nl2br sane_lists smarty callouts mdx_math markdown_katex mdx_include markdown_include.include
  markdown_include_variants mdx_truly_sane_lists mkautodoc mkdocs-click mkdocs-typer github-callouts
  material.extensions.preview`)
const PYMDOWN = words(`arithmatex betterem blocks caret critic details emoji escapeall extra highlight inlinehilite keys
  magiclink mark pathconverter saneheaders smartsymbols snippets striphtml superfences tabbed tasklist tilde`)
const MAKES_PAGES = words(`gen-files api-autonav mkdocs-autoapi autoapi mkapi mkdoxy monorepo multirepo projects simple
  coverage gallery print-site blogging`)

export const isKnownExtension = (name: string): boolean =>
  EXTENSIONS.has(name) || PYMDOWN.has(/^pymdownx\.(\w+)/.exec(name)?.[1] ?? '')

/** Says what of the config has no equal in Hyde. */
export function reportUnsupported(site: Site, hasPosts: boolean): void {
  const { config, findings } = site
  const { data, theme } = config
  const report = (message: string, keys: string[], value: string | undefined, hint?: string): void =>
    findings.add('setting', message, { ...config.placeOf(...keys), value, hint })

  for (const [name] of config.plugins) {
    if (MAKES_PAGES.has(name))
      findings.add(
        'address',
        'This plugin made pages during the build. They are missing, and so are their addresses.',
        {
          ...config.placeOf('plugins'),
          value: name,
          hint: 'Write the pages into the docs folder with the old tools, and import again.',
        },
      )
    else if (name.startsWith('git-revision-date')) {
      const hint = 'Once the pages are committed in their new place, set "lastUpdated" to "git".'
      report('Pages no longer show the date of their last commit.', ['plugins'], name, hint)
    } else if (!PLUGINS.has(name)) {
      report('This plugin does not run, so what it added is missing.', ['plugins'], name)
    }
  }
  for (const [name, options] of config.extensions) {
    const hasShorthand = isOn(options.repo_url_shorthand) || isOn(options.social_url_shorthand)
    if (hasShorthand) report('Short links such as #12 and @name are now plain text.', ['markdown_extensions'], name)
    if (!isKnownExtension(name))
      report('The syntax of this Markdown extension is left as text.', ['markdown_extensions'], name)
  }
  for (const hook of asTexts(data.hooks))
    report('This hook does not run, so what it did to the pages is missing.', ['hooks'], hook)
  for (const key of ['extra_css', 'extra_javascript']) {
    const paths = asList(data[key]).flatMap((item) => asText(asData(item).path ?? item) ?? [])
    for (const path of paths.filter((each) => !/mathjax|katex|mermaid|polyfill/i.test(each))) {
      const hint =
        'It was written for the old theme. Put styles in _media/app.css, and scripts in the setting "scripts".'
      report('Pages no longer load this style sheet or script.', [key], path, hint)
    }
  }
  const extra = asData(data.extra)
  if (asText(theme.custom_dir))
    report("The theme's own templates do not come over.", ['theme', 'custom_dir'], asText(theme.custom_dir))
  if (extra.analytics ?? data.google_analytics ?? theme.analytics)
    report('The site no longer counts its visitors.', ['extra'], undefined, 'Put the tag in the setting "scripts".')
  if (config.plugin('rss') && !hasPosts)
    report("Hyde's feed lists only posts, so the feed of pages is gone.", ['plugins'], 'rss')
  if (asData(extra.version).provider === 'mike' || config.plugin('mike'))
    findings.add(
      'address',
      'mike published each version of the site in a folder. This is one version, without that folder.',
      {
        ...config.placeOf('extra', 'version'),
        hint: 'Publish it into the same folder, or see @hyde/versions.',
      },
    )
}
