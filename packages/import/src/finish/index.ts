import { type BuildResult, createKernel, HydeError, type HydeKernel } from '@hyde/core'
import type { Findings } from '../findings.ts'
import { REDIRECTS_FILE, redirectsCode } from '../plan/config-files.ts'
import type { Plan } from '../plan/index.ts'
import { pathOfAddress } from '../plan/paths.ts'
import { findDeadLinks } from './dead-links.ts'
import { oldPageAddresses, redirectWhatIsMissing } from './old-addresses.ts'
import type { ProjectFolder } from './project-folder.ts'
import { repair } from './repairs.ts'

export interface Outcome {
  isBuilt: boolean
  /** How many of the old addresses have a page, how many a redirect, and how many nothing. */
  addresses?: { kept: number; redirected: number; lost: number }
  deadLinks?: number
}

/** Each round costs a build. A template shows one fault at a time. */
const MAX_ROUNDS = 25

/** Builds the imported site, closes the gaps that only the build shows, and checks addresses and links. */
export async function buildAndCheck(
  plan: Plan,
  project: ProjectFolder,
  findings: Findings,
  mayRepair: boolean,
): Promise<Outcome> {
  let isSettled = false
  for (let round = 1; ; round++) {
    try {
      const kernel = await createKernel({ root: project.root })
      if (!isSettled) {
        await kernel.boot()
        isSettled = true
        if (redirectWhatIsMissing(plan, kernel)) {
          project.put(REDIRECTS_FILE, redirectsCode(plan.redirects.entries))
          continue
        }
      }
      const result = await kernel.build({ reusePages: true })
      if (publishLostFiles(plan, result, project)) continue
      const addresses = checkAddresses(plan, result, findings)
      noteWarnings(kernel, findings)
      return { isBuilt: true, addresses, deadLinks: await findDeadLinks(project.root, plan.documents, findings) }
    } catch (thrown) {
      const { errors } = HydeError.from(thrown)
      if (mayRepair && round < MAX_ROUNDS && repair(errors, project, findings, round > MAX_ROUNDS - 5)) continue
      for (const { message, file, line, hint } of errors)
        findings.add('build', `The build fails. ${message}`, { file, line, hint, isInProject: true })
      return { isBuilt: false }
    }
  }
}

/** A file beside a page is published only while a page shows it. One that the build left out becomes a static file. */
function publishLostFiles({ otherFiles }: Plan, { files }: BuildResult, project: ProjectFolder): boolean {
  const published = new Set(files)
  const lost = otherFiles.flatMap(({ source, address, fixedAddress, file }) => {
    const path = `_static/${address}`
    const isLost = address !== undefined && address === fixedAddress && !published.has(address)
    return isLost && file !== path && !project.written.has(path) ? [{ path, source }] : []
  })
  const before = project.written.size
  if (lost.length > 0) project.add(lost)
  return project.written.size > before
}

function checkAddresses(plan: Plan, { files }: BuildResult, findings: Findings): Outcome['addresses'] {
  const published = new Set(files)
  const counts = { kept: 0, redirected: 0, lost: plan.redirects.lost.size }
  const sources = new Map(plan.pages.map(({ old }) => [old.address, old.isDraft ? undefined : old.source]))
  for (const address of oldPageAddresses(plan)) {
    const target = plan.redirects.targets.get(address)
    const place = { file: sources.get(address), value: pathOfAddress(address) }
    counts[!published.has(address) ? 'lost' : target === undefined ? 'kept' : 'redirected']++
    if (!published.has(address))
      findings.add('address', 'Nothing answers at this old address.', {
        ...place,
        hint: 'Give a page that "permalink", or add a redirect.',
      })
    else if (target !== undefined && place.file !== undefined)
      findings.add('address', 'This page cannot have its old address in Hyde, which redirects to its new one.', {
        ...place,
        value: `${place.value} to ${target}`,
      })
  }
  return counts
}

function noteWarnings({ warnings }: HydeKernel, findings: Findings): void {
  for (const { message, file, line, hint, value } of warnings) {
    const topic = /^(hyde\.config|config\/)/.test(file ?? '') ? 'setting' : 'content'
    const text = typeof value === 'string' ? `${message} (${value})` : message
    findings.add(topic, 'The build warns of these.', { file, line, hint, value: text, isInProject: true })
  }
}
