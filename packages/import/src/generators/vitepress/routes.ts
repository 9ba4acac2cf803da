import { posix } from 'node:path'
import { compile, match } from 'path-to-regexp'
import picomatch from 'picomatch'
import { isFunction, reportUnknowns } from '../../script/index.ts'
import { TimeLimit } from '../../script/time-limit.ts'
import { asData, asList, asText, asTexts, type Data } from '../../source/data.ts'
import { type PageFile, readPageFile, splitPage } from '../../source/page-file.ts'
import type { Site } from './site.ts'

export interface Route extends PageFile {
  /** A dynamic route's page has the name that its file would have. */
  source: string
  /** From `srcDir`, after rewrites, such as `guide/setup.md`. */
  path: string
  params?: Data
}

const PARAMETER = /\[(\w+)\]/g

export const addressOf = ({ path }: Route): string => path.replace(/\.md$/, '.html')

/** The files in `srcDir` that VitePress looks at. */
export function filesOfSite({ source, config }: Site): string[] {
  const globs = asTexts(config.values.srcExclude).map((glob) => glob.replace(/^\.?\/|\/$/g, '') || '.')
  const isExcluded = picomatch(globs)
  return source.list(config.srcDir, (path, isFolder) => {
    const name = posix.basename(path)
    return name.startsWith('.') || (isFolder && name === 'dist') || isExcluded(inSrcDir(path, config.srcDir))
  })
}

export const inSrcDir = (source: string, srcDir: string): string =>
  posix.relative(`/a/b/c/${srcDir}`, `/a/b/c/${source}`)

export function findRoutes(site: Site, files: string[]): Route[] {
  const { source, findings, config } = site
  const rewrite = rewriter(site)
  const pages = files
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) =>
      inSrcDir(file, config.srcDir).match(PARAMETER)
        ? dynamicPages(site, file)
        : [{ source: file, ...readPageFile(source, file, findings) }],
    )
  return pages.map((page) => ({ ...page, path: rewrite(inSrcDir(page.source, config.srcDir)) }))
}

export const pathsFilesOf = (template: string): string[] =>
  ['js', 'ts', 'mjs', 'mts'].map((ending) => template.replace(/\.md$/, `.paths.${ending}`))

function dynamicPages(site: Site, file: string): Omit<Route, 'path'>[] {
  const { source, scripts, findings } = site
  const pathsFile = source.firstFile(pathsFilesOf(file))
  const loader = pathsFile === undefined ? undefined : scripts.exportsOf(pathsFile).default
  const { paths = loader, watch } = asData(loader)
  const listed = scripts.call(paths, pathsFile === undefined ? [] : scripts.filesMatching(asTexts(watch), pathsFile))
  reportUnknowns(findings, 'the pages of a dynamic route', listed, 'address')
  const pages = asList(listed).flatMap((entry) => {
    const [params, content] = [asData(asData(entry).params), asText(asData(entry).content)]
    const values = [...file.matchAll(PARAMETER)].map(([, key = '']) => asText(params[key]))
    if (values.some((value) => value === undefined || value.split('/').includes('..'))) return []
    const text = source.text(file).replace(/<!--\s*@content\s*-->/, (mark) => content ?? mark)
    const name = file.replace(PARAMETER, (_, key: string) => String(params[key]))
    return [{ source: source.normalize(name), params, ...splitPage(text, file, findings) }]
  })
  if (pages.length > 0)
    findings.add('note', 'Each page of this dynamic route is now a file of its own.', {
      file,
      value: `${pages.length}`,
    })
  else
    findings.add('address', 'No page of this dynamic route could be worked out, so none came over.', {
      file,
      hint: 'Write its pages as files, or make them from data with @hyde/data-collections or @hyde/json-pages.',
    })
  return pages
}

function rewriter({ config, scripts, findings }: Site): (path: string) => string {
  const { rewrites } = config.values
  if (isFunction(rewrites))
    return (path) => {
      const rewritten = scripts.call(rewrites, path)
      reportUnknowns(findings, 'the rewrites', rewritten, 'address')
      return asText(rewritten)?.replace(/^\//, '') ?? path
    }
  const refuse = (value: string): void =>
    findings.add('address', 'This rewrite cannot be applied, so its pages keep the addresses of their files.', {
      ...config.placeOf('rewrites'),
      value,
      hint: 'Give those pages a permalink.',
    })
  const rules = Object.entries(asData(rewrites)).flatMap(([from, to]) => {
    if (typeof to !== 'string') return []
    try {
      const matches = match(from.startsWith('^') ? new RegExp(from) : from)
      return [{ from, matches, fill: compile(`/${to}`, { validate: false }) }]
    } catch {
      refuse(from)
      return []
    }
  })
  const timeLimit = new TimeLimit()
  const working = new Set(rules)
  return (path) => {
    for (const rule of working) {
      const { from, matches, fill } = rule
      let found: ReturnType<typeof matches> | undefined
      try {
        found = /^\^|\(/.test(from) ? timeLimit.run(from, () => matches(path)) : matches(path)
        if (found) return fill(found.params).replace(/^\/+/, '')
      } catch {
        // A pattern that ran out of time would do so for the next page too.
        if (!found) working.delete(rule)
        refuse(from)
      }
    }
    return path
  }
}
