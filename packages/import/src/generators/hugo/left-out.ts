import { asData, asText } from '../../source/data.ts'
import { taxonomyOf } from './blog.ts'
import type { HugoPage } from './content/page.ts'
import type { Tree } from './content/tree.ts'
import { hasTermPages } from './roles.ts'
import { valueAt } from './site/config.ts'
import type { Site } from './site/site.ts'

const SERVICES = ['googleanalytics', 'services.googleanalytics.id', 'disqusshortname', 'services.disqus.shortname']

const STATUS_NOTES: Partial<Record<HugoPage['status'], string>> = {
  future: 'Hugo held this page back until its date. It is now a draft, and stays one until you remove the mark.',
  expired: 'This page has expired, so it is now a draft.',
  headless: 'Hugo gave this page no address, and only templates or other pages showed its text. It is now a draft.',
}

/** Names what a site had and Hyde has no place for. */
export function reportLeftOut(site: Site, trees: Tree[], kept: ReadonlySet<HugoPage>): void {
  const { findings, config, languages, themes } = site
  const names = [...themes.map(({ name }) => name), ...(site.source.isFolder('layouts') ? ['layouts'] : [])]
  const params = Object.keys(asData(config.params)).filter((key) => asData(config.params)[key] !== undefined)
  if (names.length > 0)
    findings.add('setting', "The theme and the layouts do not come over, and the site has Hyde's theme.", {
      value: names.join(', '),
      hint: 'What only a template showed, such as a list made from data, must be written again.',
    })
  if (params.length > 0)
    findings.add(
      'note',
      'Of "params", only the description, the authors, the logo, the social links and the home page come over.',
      {
        ...site.placeOf('params'),
        value: params.join(', '),
      },
    )
  for (const key of SERVICES.filter((each) => asText(valueAt(config, each))))
    findings.add('setting', 'Analytics and comments do not come over.', {
      ...site.placeOf(key.replace(/^services\.|\.\w+$/g, '')),
      value: key,
      hint: 'Put the code of the service in "scripts" in the config.',
    })
  const formats = Object.values(asData(config.outputs))
    .flat()
    .map(String)
    .filter((name) => !/^(html|rss|atom)$/i.test(name))
  if (formats.length > 0)
    findings.add('setting', 'Output formats other than HTML and the feed do not come over.', {
      ...site.placeOf('outputs'),
      value: [...new Set(formats)].join(', '),
      hint: '@hyde/search and @hyde/llms make their own files. An Edge page with a permalink can write any other.',
    })
  if (new Set(languages.map((language) => language.config.baseurl)).size > 1)
    findings.add('address', 'Each language had a host of its own. They now share one, each in its folder.', {
      ...site.placeOf('baseurl'),
      hint: "Redirect each other host to its language's folder.",
    })

  // The redirects of Netlify and Vercel come over, whatever the generator.
  if (site.source.isFile('firebase.json') && site.source.text('firebase.json').includes('"redirects"'))
    findings.add('address', 'This file has redirects that the host makes, and not Hugo.', {
      file: 'firebase.json',
      hint: 'Copy it to the project, and change its build command and its output folder.',
    })

  for (const page of trees.flatMap((tree) => tree.pages)) {
    const note = kept.has(page) ? STATUS_NOTES[page.status] : undefined
    if (note) findings.add('note', note, { file: page.source })
    if (page.status === 'published' && page.params.expirydate)
      findings.add('setting', 'Hyde does not take a page down on its "expiryDate".', {
        file: page.source,
        line: page.matter.lineOf('expirydate'),
        hint: 'Make it a draft on that day.',
      })
    if (page.kind === 'taxonomy' && page.status === 'published' && page.children.length > 0 && !taxonomyOf(page))
      findings.add(
        'address',
        hasTermPages(page)
          ? 'Hyde lists posts by tag, category and author only. Each term of this taxonomy has a page in _pages, and a new term needs one too.'
          : 'Hyde lists posts by tag, category and author only, so the lists of this taxonomy are now redirects.',
        {
          ...site.placeOf(page.path),
          value: page.path,
        },
      )
  }
}
