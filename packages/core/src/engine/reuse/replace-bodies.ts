import type { Needs } from '../kernel/parts.ts'
import type { HydePage } from '../pages/hyde-page.ts'
import { isWithin } from '../sources/paths.ts'
import { isFile } from '../sources/stat.ts'
import { type SiteKeyNeeds, whyNotPure } from './site-key.ts'
import { isEffect, type Step, stepsOf, type Trace } from './tracer.ts'

type ReplaceNeeds = SiteKeyNeeds &
  Needs<'compiledAssets' | 'files' | 'linkedFiles' | 'pages' | 'scopedSources' | 'scopes' | 'tracer' | 'views'>

/**
 * Brings a booted site up to date after edits to the text of pages or to the sources of compiled assets, where a new boot would find all else the same.
 * Gives false if that is not certain. The kernel must then be dropped. `paths` are from the project root.
 */
export async function replaceBodies(needs: ReplaceNeeds, paths: readonly string[]): Promise<boolean> {
  const { compiledAssets, context, linkedFiles, tracer } = needs
  const atBoot = stepsOf(context.siteTrace)
  if (typeof atBoot === 'string' || whyNotPure(needs) !== undefined) return false
  tracer.startRound()
  for (const path of paths.filter((path) => !isOnlyCompiled(path, needs))) {
    const page = await replaceBody(needs, path, atBoot)
    if (!page || !tracer.untraced(() => atBoot.every((step) => holdsAfterEdit(step, page, needs)))) return false
  }
  const changed = await compiledAssets.refresh()
  if (!changed || atBoot.some(({ kind, subject }) => kind === 'asset' && changed.includes(subject as string)))
    return false
  linkedFiles.keepPublished(atBoot.flatMap(({ kind, subject }) => (kind === 'publish' ? (subject as string) : [])))
  return true
}

/** Whether nothing but an asset compiler has read a file, or would find it in a folder that it lists. */
function isOnlyCompiled(path: string, { compiledAssets, extensions, project, views }: ReplaceNeeds): boolean {
  const file = project.path(path)
  if (!compiledAssets.watched.has(file) || project.filesRead.has(file) || !isFile(file)) return false
  const ofViews = [...views.finder.directories.values(), views.finder.siteDirectory('')].flat()
  const listed = [
    ...project.sourceDirectoriesWith(extensions.pageClasses.keys()),
    ...project.linkTargets.values(),
    ...ofViews,
  ]
  return !listed.some((directory) => isWithin(directory, file))
}

async function replaceBody(
  { files, pages, project, scopedSources, scopes, tracer }: ReplaceNeeds,
  path: string,
  atBoot: readonly Step[],
): Promise<HydePage | undefined> {
  const file = files.get(path)
  const withCopies = pages.filter(({ sourcePath }) => sourcePath === path).toArray()
  const [page, second] = withCopies.filter((found) => !scopes.originalOf(found))
  // Through a symbolic link, the same text may be that of another source.
  const isLinkedTo = [...project.linkTargets.values()].some((target) => isWithin(target, project.path(path)))
  if (!file || !page || second || isLinkedTo) return undefined
  const trace = tracer.newTrace()
  const edited = await tracer.record(trace, () => scopedSources.parse(file))
  if (edited.bodyLine !== page.bodyLine || !isAmong(trace, atBoot)) return undefined
  for (const shown of withCopies) tracer.untraced(() => Object.assign(shown, { body: edited.body }))
  return page
}

/** Whether a trace asks nothing that the boot did not ask, with the same answer. That covers the front matter. */
function isAmong(trace: Trace, atBoot: readonly Step[]): boolean {
  const steps = stepsOf(trace)
  return typeof steps !== 'string' && steps.every((step) => isEffect(step) || atBoot.includes(step))
}

function holdsAfterEdit({ kind, subject, answer }: Step, page: HydePage, { project, scopes }: ReplaceNeeds): boolean {
  const path = page.sourcePath as string
  if (kind === 'git date') return false
  if (typeof subject === 'string')
    return !(kind === 'text' || kind === 'bytes') || project.path(subject) !== project.path(path)
  // Another page's title may come from this file, by an include.
  if (kind === 'title' || kind === 'excerpt') return (subject.markdown?.[kind] ?? '') === answer
  if (subject.sourcePath !== path) return true
  return (
    (scopes.originalOf(subject) ?? subject) === page && kind === 'blank' && String(page.markdown?.isBlank) === answer
  )
}
