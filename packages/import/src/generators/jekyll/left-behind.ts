import { locateKey } from '@hyde/core'
import { asData, isData } from '../../source/data.ts'
import { folderOf, inRoot } from './site/config.ts'
import type { Site } from './site/site.ts'

/** The plugins whose work Hyde or the importer does, or that only served the old build. */
const COVERED =
  /^(jemoji|jekyll-(feed|sitemap|seo-tag|paginate(-v2)?|archives(-v2)?|redirect-from|optional-front-matter|readme-index|relative-links|default-layout|titles-from-headings|include-cache|remote-theme|gist|avatar|commonmark.*|github-metadata|sass-converter|watch|compose|admin|data|toc|tabs|minifier|theme-.*))$/
const SERVICES = /analytics|^(ga_track|gtag|gtm|disqus|giscus|utterances|comments$|gitalk)/i

const isSet = (value: unknown): boolean =>
  isData(value) ? Object.values(value).some(isSet) : typeof value === 'string' && value !== ''

/** Reports the theme, plugins and services that do not come over. Gives the files and folders that it has covered. */
export function reportLeftBehind({ config, source, findings }: Site): string[] {
  const { file, values } = config
  const text = file ? source.text(file) : ''
  const placeOf = (...keys: string[]) => ({ file, line: locateKey(text, keys)?.line })
  for (const name of [...config.plugins].filter((plugin) => !COVERED.test(plugin)))
    findings.add('setting', 'This plugin has no equal here, so what it added to the site is missing.', {
      ...placeOf('plugins'),
      value: name,
      hint: 'Check the pages that relied on it.',
    })
  const plugins = folderOf(config, 'plugins')
  for (const plugin of source.list(plugins).filter((path) => path.endsWith('.rb'))) {
    const makesPages = /<\s*(Jekyll::)?Generator\b/.test(source.text(plugin))
    const message = makesPages
      ? 'This plugin was not run. If it made pages, they are missing, and so are their addresses.'
      : 'This plugin was not run, so what it changed in the pages is missing.'
    findings.add(makesPages ? 'address' : 'setting', message, {
      file: plugin,
      hint: 'A Hyde extension can do the same.',
    })
  }
  for (const key of Object.keys(values).filter((name) => SERVICES.test(name) && isSet(values[name])))
    findings.add('setting', 'The theme loaded this service, which did not come over.', {
      ...placeOf(key),
      value: key,
      hint: 'Put its snippet into "head" or "scripts" in the config.',
    })
  if (asData(values.kramdown).hard_wrap === true)
    findings.add('setting', 'Hyde does not turn each line end into a line break.', {
      ...placeOf('kramdown', 'hard_wrap'),
      hint: 'Install remark-breaks, and list it in "markdown.remarkPlugins".',
    })

  const theme = [folderOf(config, 'layouts'), folderOf(config, 'includes'), inRoot(config, '_sass')].filter(
    source.isFolder,
  )
  for (const folder of theme)
    findings.add('note', "The site has Hyde's theme now, so the old layouts and styles did not come over.", {
      file: folder,
    })
  return [
    ...theme,
    plugins,
    folderOf(config, 'data'),
    '_site',
    '.jekyll-cache',
    'Gemfile',
    'Gemfile.lock',
    ...(file ? [file] : []),
  ]
}
