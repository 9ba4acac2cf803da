import { posix } from 'node:path'
import type { OldFile, ProjectFile } from '../../old-site.ts'
import { newRun } from './liquid/run.ts'
import type { Templates } from './liquid/templates.ts'
import type { Entry } from './site/entries.ts'
import { collectionTemplate, fillTemplate } from './site/permalinks.ts'
import type { Site } from './site/site.ts'

/** Jekyll published these only because nothing excluded them. */
const TOOLING =
  /^(Rakefile|Makefile|Dockerfile|(Grunt|gulp)file\.js|package(-lock)?\.json|yarn\.lock|docker-compose\.yml|netlify\.toml|[^/]*\.gemspec|README\.md)$/i
const THEME_DATA = /^(ui-text\.yml|locales\/|origin\/)/

export function staticFiles({ statics, config }: Site): OldFile[] {
  return statics
    .filter(({ path }) => !TOOLING.test(path))
    .map(({ source, path, collection }) => {
      if (collection === undefined) return { source, address: path }
      const { ext, name } = posix.parse(path)
      const inner = path.slice(collection.length + 1, path.length - ext.length)
      const url = fillTemplate(collectionTemplate(config, collection), {
        collection,
        path: inner,
        name,
        title: '',
        output_ext: '',
      })
      return { source, address: url.replace(/^\/|\/$/g, '') + ext }
    })
}

/** A script, a style sheet or a data file with front matter is published as Liquid left it. */
export function renderedFiles(templates: Templates, entries: Entry[]): ProjectFile[] {
  const { findings } = templates.site
  return entries.flatMap((entry): ProjectFile[] => {
    const { source, address, text } = entry
    if (/^(sitemap\.xml|robots\.txt)$/.test(address) && !/^Disallow: *\S/im.test(text)) return []
    if (/\.(s[ac]ss|coffee)$/.test(source)) {
      findings.add('note', 'This style sheet or script needed Jekyll to compile it, so it did not come over.', {
        file: source,
        hint: 'Put the rules that you still need into _media/app.css.',
      })
      return []
    }
    const run = newRun(entry, { skipsContent: true })
    const contents = templates.tryToRender(text, run)
    if (contents !== undefined && [...run.variables].every((name) => name === 'page' || name === 'data'))
      return [{ path: `_static/${address}`, source, contents }]
    findings.add('content', 'Liquid made this file from the pages of the site, so it did not come over.', {
      file: source,
      value: `/${address}`,
      hint: 'If it was for searching, @hyde/search replaces it. Otherwise write it as an Edge page with that "permalink".',
    })
    return []
  })
}

/** Data files, and the documents of collections that had no pages, become data collections. */
export function collectionFiles({ dataFiles }: Site, unwritten: Entry[], used: string[]): ProjectFile[] {
  const data = dataFiles.filter(({ source, path }) => !used.includes(source) && !THEME_DATA.test(path))
  return [
    ...data.map(({ source, path, value }): ProjectFile => {
      const target = `resources/collections/${path.includes('/') ? path : `${posix.parse(path).name}/${path}`}`
      if (!/\.[ct]sv$/.test(path)) return { path: target, source }
      return { path: target.replace(/\w+$/, 'json'), source, contents: `${JSON.stringify(value, null, 2)}\n` }
    }),
    ...unwritten.map(({ source, path }) => ({
      path: `resources/collections/${path.slice(1).replace(/\.markdown$/, '.md')}`,
      source,
    })),
  ]
}
