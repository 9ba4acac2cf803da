import { type CommandContext, HydeError, type HydeKernel } from '@hyde/core'
import { Findings } from './findings.ts'
import { buildAndCheck, type Outcome } from './finish/index.ts'
import { OLD_URLS_FILE, oldUrlsText } from './finish/old-addresses.ts'
import { ProjectFolder } from './finish/project-folder.ts'
import { recognise } from './generators/index.ts'
import type { ProjectFile } from './old-site.ts'
import { REDIRECTS_FILE, redirectsCode } from './plan/config-files.ts'
import { type Plan, planProject } from './plan/index.ts'
import { countImported, groupFindings, type Report } from './report/report.ts'
import { REPORT_FILE, reportAsMarkdown, reportForTerminal } from './report/text.ts'
import { openSource } from './source/open-source.ts'
import { Components } from './text/components.ts'

/** Reads the old site, plans the project, writes it, builds it and reports. It returns the exit code. */
export async function runImport({ kernel, args: [folder = ''], options, print }: CommandContext): Promise<number> {
  const findings = new Findings()
  const dryRun = options['dry-run'] === true
  const name = typeof options.from === 'string' ? options.from : undefined
  const { generator, source } = recognise(openSource(folder, kernel, findings), name)
  const reading = { source, findings, components: new Components(findings), now: new Date() }
  const site = await (await generator.load()).read(reading)
  if ([site.pages, site.files, site.projectFiles, site.listings].every((list) => !list?.length)) {
    const hint = 'Give the folder that holds all of the site, with its submodules checked out.'
    throw new HydeError(`${source.shownAs} has nothing that ${generator.title} would publish.`, { hint })
  }
  const plan = await planProject(site, reading)
  const packages = { needed: plan.packages, missing: findMissingPackages(plan, kernel, findings) }

  const project = new ProjectFolder(kernel.root, source)
  const files = filesOf(plan)
  const later = [REDIRECTS_FILE, REPORT_FILE].filter((path) => !files.some((file) => file.path === path))
  const obstacles = project.obstaclesTo(files, later)
  if (dryRun) reportObstacles(obstacles, findings)
  else refuseObstacles(obstacles)
  const reportOf = (written: string[], outcome?: Outcome): Report => ({
    generator: generator.title,
    dryRun,
    imported: countImported(plan),
    ...outcome,
    packages,
    findings: groupFindings(findings.all, plan, source),
    written: written.sort(),
  })

  const report = dryRun
    ? reportOf(files.map(({ path }) => path))
    : await wholeOrNotAtAll(project, async () => {
        project.add(files)
        // Without a package, what fails may be right as it stands.
        const outcome = await buildAndCheck(plan, project, findings, packages.missing.length === 0)
        const whole = reportOf([...project.written, REPORT_FILE], outcome)
        project.put(REPORT_FILE, reportAsMarkdown(whole))
        return whole
      })
  print(options.json ? JSON.stringify(report, null, 2) : reportForTerminal(report))
  return report.isBuilt === false ? 1 : 0
}

function filesOf(plan: Plan): ProjectFile[] {
  const { entries } = plan.redirects
  const redirects = entries.size > 0 ? [{ path: REDIRECTS_FILE, contents: redirectsCode(entries) }] : []
  return [...plan.projectFiles, ...redirects, { path: OLD_URLS_FILE, contents: oldUrlsText(plan) }]
}

function findMissingPackages({ packages }: Plan, kernel: HydeKernel, findings: Findings): string[] {
  const missing = packages.filter((name) => !kernel.hasExtension(name))
  if (missing.length > 0) {
    findings.add('build', `The site needs packages that the project lacks: ${missing.join(', ')}.`, {
      hint: `Run "npm install ${missing.join(' ')}", and then "hyde validate" and "hyde redirects:check".`,
    })
  }
  return missing
}

const ROOM_HINT =
  'Move them away and import again, or start a new project with: npm create hyde new-site -- --from old-site'

function reportObstacles(obstacles: string[], findings: Findings): void {
  const message = 'The import would stop, since the project already has these.'
  for (const file of obstacles) findings.add('build', message, { file, hint: ROOM_HINT, isInProject: true })
}

function refuseObstacles(obstacles: string[]): void {
  if (obstacles.length === 0) return
  const list = [...obstacles.slice(0, 20), ...(obstacles.length > 20 ? [`and ${obstacles.length - 20} more`] : [])]
  throw new HydeError(`Nothing was written, as the project already has these:\n  ${list.join('\n  ')}`, {
    hint: ROOM_HINT,
  })
}

/** Takes all files back out of the project if the task throws, or if the user interrupts it. */
async function wholeOrNotAtAll<Result>(project: ProjectFolder, task: () => Promise<Result>): Promise<Result> {
  const interrupt = (): void => {
    project.takeBack()
    process.exit(130)
  }
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt)
  try {
    return await task()
  } catch (error) {
    project.takeBack()
    throw error
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
  }
}
