import { posix } from 'node:path'
import { asData, asText, type Data, isData, merged } from '../../source/data.ts'
import { Matter } from '../../source/matter.ts'
import { type PageFile, readPageFile } from '../../source/page-file.ts'
import { isOn } from './config.ts'
import { readNotebook } from './notebooks.ts'
import { readOptions } from './option-files.ts'
import type { Site } from './site.ts'

const META_LINE = /^ {0,3}([\w-]+):\s*(.*)$/

/** A page's front matter and its text, which is still Python-Markdown. */
export function readPage(file: string, site: Site): PageFile {
  const page = file.endsWith('.ipynb') ? readNotebook(file, site) : readPageFile(site.source, file, site.findings)
  const matter = page.matter.isPresent ? page.matter : takeBareMeta(page, site)
  addFolderMeta(matter, file, site)
  // Material's search takes a map here, and Hyde's only a switch.
  const search = matter.get('search')
  if (isData(search)) matter.set('search', isOn(search.exclude) ? false : undefined)
  const template = asText(matter.get('template'))
  if (template !== undefined && template !== 'main.html')
    site.findings.add('component', "This page had a template of its own. It now has Hyde's layout.", {
      file,
      line: matter.lineOf('template'),
      value: template,
      hint: 'What the template showed is missing. For a landing page, see "hero" and "features" in the manual.',
    })
  return { matter, body: page.body }
}

/** MkDocs also takes `Key: value` lines at the top of a page, without fences. */
function takeBareMeta({ matter, body }: PageFile, { findings }: Site): Matter {
  const data = new Map<string, string>()
  let [key, end] = ['', 0]
  for (const line of META_LINE.test(body.slice(body.lineAround(0))) ? body.text.split('\n') : []) {
    const [, name, value = line.trim()] = META_LINE.exec(line) ?? []
    if (line.trim() === '' || (name === undefined && !/^( {4}|\t)/.test(line))) break
    key = name?.toLowerCase() ?? key
    data.set(key, `${data.get(key) ?? ''} ${value}`.trim())
    end += line.length + 1
  }
  if (data.size === 0) return matter
  if (![...data.keys()].some((name) => /^(title|summary|description|authors?|date|template|path|source)$/.test(name)))
    findings.add('note', 'MkDocs took the first lines of this page for front matter, so that is what they are now.', {
      file: body.file,
      line: 1,
    })
  body.edit([{ start: 0, end: Math.min(end, body.text.length), text: '' }])
  return new Matter(Object.fromEntries(data), undefined, true)
}

/** With Material's meta plugin, a `.meta.yml` gives front matter to all pages below it. Lists are joined. */
function addFolderMeta(matter: Matter, file: string, site: Site): void {
  const options = site.config.plugin('meta')
  if (!options) return
  for (let folder = posix.dirname(file); ; folder = posix.dirname(folder)) {
    const defaults: Data = asData(readOptions(posix.join(folder, asText(options.meta_file) ?? '.meta.yml'), site))
    for (const [key, value] of Object.entries(defaults)) {
      const own = matter.get(key)
      if (Array.isArray(own) && Array.isArray(value)) matter.set(key, [...new Set([...value, ...own])])
      else matter.set(key, isData(own) && isData(value) ? merged(value, own) : (own ?? value))
    }
    if (folder === site.config.docs || folder === '.') return
  }
}
