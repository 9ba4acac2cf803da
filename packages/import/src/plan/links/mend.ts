import type { Findings } from '../../findings.ts'
import type { Body, Edit } from '../../text/body.ts'
import { keptAsComment } from '../../text/markdown.ts'
import { decodePath, isExternal, splitLink, wayBetween } from '../paths.ts'
import type { Anchors } from './anchors.ts'
import type { Document } from './documents.ts'
import type { Include } from './includes.ts'
import type { Mention } from './mentions.ts'
import type { NewLinks } from './new-links.ts'
import { isPage, type Target } from './old-links.ts'

export interface MendingContext {
  links: NewLinks
  anchors: Anchors
  findings: Findings
}

/** Changes the links and includes that would lead elsewhere in the project. All files must have their places. */
export function mendLinks(documents: Document[], context: MendingContext): void {
  const edits = documents.map((document) => [
    ...document.links.flatMap(([mention, target]) => (target && mendLink(document, mention, target, context)) || []),
    ...document.includes.flatMap(([include, target]) => mendInclude(document, include, target?.file, context) ?? []),
  ])
  const edited = new Set<Body>()
  for (const [index, { body }] of documents.entries()) {
    // Pages may share a body, and the offsets hold for one round of edits.
    if (!edited.has(body)) body.edit([...(edits[index] ?? []), ...(context.anchors.edits.get(body) ?? [])])
    edited.add(body)
  }
}

function mendLink(
  from: Document,
  mention: Mention,
  target: Target,
  { links, anchors }: MendingContext,
): Edit | undefined {
  if (isPage(target) && target.old.isDraft && !from.page?.old.isDraft) return undefined
  const [path, suffix] = splitLink(mention.link.trim())
  const [, query = '', fragment] = /^([^#]*)(?:#(.+))?/s.exec(suffix) ?? []
  const oldId = decodePath(fragment ?? '')
  const id = oldId && isPage(target) && target.path.endsWith('.md') ? anchors.keep(target.old.body, oldId) : oldId
  // An image in front matter is found by its file or from the root, and never from the page's address.
  const origin = mention.syntax === 'matter' && !isPage(target) ? { file: from.file } : from
  const stillLeads = path === '' || isExternal(path) || links.leadsTo(decodePath(path).normalize('NFC'), origin, target)
  const newPath = stillLeads ? path : (links.linkTo(target, from) ?? path)
  if (newPath === path && id === oldId) return undefined
  return mention.change(newPath + (id === oldId ? suffix : `${query}#${id}`))
}

function mendInclude(
  { file, body }: Document,
  include: Include,
  target: string | undefined,
  { findings }: MendingContext,
): Edit | undefined {
  if (target === undefined) {
    const message =
      'This include is now a comment: its file is missing, private, or outside the folder that was imported.'
    const hint = 'Copy the file into the project, and include it again.'
    findings.add('content', message, { ...body.placeOf(include.start), value: include.path, hint })
    return { ...include, text: keptAsComment(body.slice(include).replace(/^\s*<!--|-->\s*$/g, '')) }
  }
  const way = wayBetween(file, target)
  if (include.path.replace(/^\.\//, '') === way) return undefined
  return { ...include.pathRange, text: way.startsWith('../') ? way : `./${way}` }
}
