import { Findings } from '../../../findings.ts'
import type { ProjectFile } from '../../../old-site.ts'
import { type Site, translateTemplate } from '../edge/translate.ts'
import type { BladeViews } from './blade-views.ts'
import { type EdgeViews, HEAD_PARTS } from './edge-views.ts'
import { additionsTo, type Needs, supportTags } from './head-tags.ts'

/** Asks for the layouts of Markdown pages and posts, and the footer, where they differ from Hyde's. */
export function wantLayouts(edge: EdgeViews): void {
  for (const name of ['hyde::layouts/page', 'hyde::layouts/post'])
    if (edge.hasOwnFrame || edge.isEdited(name)) edge.find([name])
  if (edge.isEdited('hyde::layouts/footer')) edge.find(['hyde::layouts/footer'])
}

/** Translates all views. Call it after the pages, which decide what is in use. */
export function viewFiles(blade: BladeViews, edge: EdgeViews, site: Site, needs: Needs): ProjectFile[] {
  const files: (ProjectFile & { contents: string })[] = []
  const done = new Set<string>()
  const writeWanted = (findings: Findings): void => {
    // The map grows while it is read.
    for (const [name, path] of edge.wanted) {
      if (done.has(name)) continue
      done.add(name)
      const template = HEAD_PARTS.test(name) ? undefined : blade.byName.get(name)
      const contents = template ? translateTemplate(template, { ...site, findings }) : edge.standIn(name)
      files.push({ path: `resources/views/${path}.edge`, source: template?.file, contents })
    }
  }
  const additions = { head: [] as string[], scripts: [] as string[] }
  for (const [name, template] of blade.byName) {
    if (!HEAD_PARTS.test(name)) continue
    const text = translateTemplate(additionsTo(template), site)
      .replace(/[ \t]+$/gm, '')
      .replace(/\n{3,}/g, '\n\n')
      .trim()
    if (text) additions[name.endsWith('scripts') ? 'scripts' : 'head'].push(text)
    site.findings.add(
      'note',
      "What was added to this view is now in resources/views/slots. The rest, such as the title, is Hyde's.",
      { file: template.file },
    )
  }
  const pages = new Set(blade.pages.values())
  for (const name of blade.byName.keys()) if (name.startsWith('includes/')) edge.find([name])
  writeWanted(site.findings)

  const text = [needs.text, ...files.map(({ contents }) => contents), ...additions.head, ...additions.scripts].join(
    '\n',
  )
  const support = supportTags({ ...needs, text })
  for (const slot of ['head', 'scripts'] as const) {
    const parts = slot === 'head' ? [...support.head, ...additions.head] : [...additions.scripts, ...support.scripts]
    if (parts.length > 0) files.push({ path: `resources/views/slots/${slot}.edge`, contents: `${parts.join('\n')}\n` })
  }

  // What nothing names may still be named by a variable, or be of use later. Its faults are not worth a finding.
  for (const [name, template] of blade.byName) {
    if (done.has(name) || HEAD_PARTS.test(name) || pages.has(template)) continue
    edge.wanted.set(name, name.replace(/^hyde::/, 'hydephp/').replace('::', '/'))
    if (name.includes('::'))
      site.findings.add(
        'component',
        "This edited view is translated but not in use, since Hyde's theme shows that part in its own way.",
        {
          file: template.file,
          hint: 'It is in resources/views/hydephp. To change the theme, see "hyde publish:views".',
        },
      )
  }
  writeWanted(new Findings())
  return files
}
