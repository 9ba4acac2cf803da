import { posix } from 'node:path'
import { HydeError, locateKey } from '@hyde/core'
import { isAlias, isMap, isNode, isScalar, isSeq } from 'yaml'
import type { Place } from '../../findings.ts'
import { asData, asList, asText, type Data, isData, merged, parseData, yamlDocument } from '../../source/data.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import type { Reading } from '../generator.ts'
import { MKDOCS_CONFIGS } from '../signs.ts'

export interface Config {
  data: Data
  /** The config, and those that it inherits from. */
  files: string[]
  docs: string
  theme: Data
  /** The options of each Markdown extension that is on, by its name less `markdown.extensions.`. */
  extensions: Map<string, Data>
  /** The options of each plugin that is on, by its name less `material/`. A plugin may be listed more than once. */
  plugins: [name: string, options: Data][]
  plugin(name: string): Data | undefined
  placeOf(...keys: string[]): Place
}

/** Python reads YAML 1.1, in which `no` and `off` are false too. */
export const isOn = (value: unknown, byDefault = false): boolean =>
  value == null ? byDefault : !/^(false|no|off|0|)$/i.test(String(value))

const PYTHON_TAG = /^tag:yaml\.org,2002:python\/(?:name|object\/apply):/
const BUILT_IN = ['toc', 'tables', 'fenced_code']
const EXTRA = ['abbr', 'attr_list', 'def_list', 'footnotes', 'md_in_html']

export function readConfig(reading: Reading): Config {
  const { source } = reading
  const file = source.firstFile(MKDOCS_CONFIGS)
  if (file === undefined) throw new HydeError('There is no mkdocs.yml.', { hint: 'Give the folder that holds it.' })
  const files: string[] = []
  const data = readInherited(reading, file, files)
  const docs = source.normalize(asText(data.docs_dir) ?? 'docs')
  if (!source.isFolder(docs)) {
    const reason = source.isOutside(docs) ? 'lies outside the folder that is imported' : 'does not exist'
    throw new HydeError(`The docs_dir "${docs}" ${reason}.`, {
      file,
      hint: 'Give the folder that holds all of the site. If a script makes the pages, run it first.',
    })
  }
  const plugins = named(data.plugins ?? ['search'])
    .filter(([, options]) => isOn(options.enabled, true))
    .map(([name, options]): [string, Data] => [name.replace(/^material\//, ''), options])
    .flatMap(([name, options]) => (name === 'group' ? named(options.plugins) : [[name, options] as [string, Data]]))
  return {
    data,
    files,
    docs,
    theme: isData(data.theme) ? data.theme : { name: data.theme },
    extensions: extensionsOf(data),
    plugins,
    plugin: (name) => plugins.find(([each]) => each === name)?.[1],
    placeOf: (...keys) => ({ file, line: locateKey(source.text(file), keys)?.line }),
  }
}

function readInherited(reading: Reading, file: string, files: string[]): Data {
  files.push(file)
  const data = asData(readPythonYaml(reading.source, file))
  const typed = asText(data.INHERIT)
  if (typed === undefined) return data
  const parent = reading.source.normalize(posix.join(posix.dirname(file), typed))
  if (reading.source.isFile(parent) && !files.includes(parent))
    return merged(readInherited(reading, parent, files), data)
  reading.findings.add(
    'setting',
    'The config that this one inherits from cannot be read, so its settings are missing.',
    {
      file,
      value: typed,
      hint: 'Give the folder that holds both.',
    },
  )
  return data
}

/** A Python function becomes `{ python, kwds }`, and a variable of the environment becomes its default. */
function readPythonYaml(source: SourceFolder, file: string): unknown {
  const text = source.text(file)
  const document = yamlDocument(text)
  const withTags = (node: unknown, value: unknown): unknown => {
    if (isAlias(node)) return withTags(node.resolve(document), value)
    const tag = (isNode(node) && node.tag) || ''
    if (PYTHON_TAG.test(tag)) return { ...asData(value), python: tag.replace(PYTHON_TAG, '') }
    if (tag === '!ENV') return Array.isArray(value) && value.length > 1 ? value.at(-1) : null
    if (tag === '!relative') return (isScalar(node) && node.value) || '$page_dir'
    if (tag === '!include') return `!include ${value}`
    if (isSeq(node)) return asList(value).map((item, at) => withTags(node.items[at], item))
    if (!isMap(node) || !isData(value)) return value
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withTags(node.get(key, true), item)]))
  }
  return withTags(document.contents, parseData(text, 'yaml', file))
}

/** Plugins and extensions are a map, or a list of names and maps. */
function named(value: unknown): [string, Data][] {
  return asList(value).flatMap((item): [string, Data][] =>
    typeof item === 'string'
      ? [[item, {}]]
      : Object.entries(asData(item)).map(([name, options]) => [name, asData(options)]),
  )
}

function extensionsOf(data: Data): Map<string, Data> {
  const extensions = new Map<string, Data>(BUILT_IN.map((name) => [name, {}]))
  for (const [typed, options] of named(data.markdown_extensions)) {
    const name = typed.replace(/^markdown\.extensions\.|[:(].*/g, '')
    const implied = name === 'extra' ? EXTRA : name === 'pymdownx.extra' ? [...EXTRA, 'pymdownx.superfences'] : []
    for (const each of implied) extensions.set(each, extensions.get(each) ?? {})
    extensions.set(name, { ...options, ...asData(asData(data.mdx_configs)[typed]) })
  }
  return extensions
}
