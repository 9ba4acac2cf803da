import { existsSync, realpathSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import type { Choices } from './choices.ts'
import { IMPORTER, IN_EVERY_SITE } from './hyde-packages.ts'
import { Importer } from './importer.ts'
import { print, printSteps, quoted } from './output.ts'
import { currentPackageManager, type PackageManager } from './package-manager.ts'
import { Project, REPORT } from './project.ts'
import { Refusal } from './refusal.ts'

export function assertOldSite(from: string): void {
  if (existsSync(from) && statSync(from).isDirectory()) return
  const fault = existsSync(from) ? 'is not a folder' : 'does not exist'
  throw new Refusal(`${from} ${fault}.`, "Give --from the folder that holds the old site's sources and config.")
}

/** Makes a project, and fills it from the site in the folder `from`. */
export function importSite(choices: Choices, from: string): void {
  const { directory } = choices
  if (existsSync(resolve(directory)) && realpathSync.native(resolve(directory)) === realpathSync.native(from)) {
    throw new Refusal(`${directory} is the old site's own folder.`, 'Name a new folder: the old site is only read.', 2)
  }
  const manager = currentPackageManager()
  const project = new Project(choices, manager)
  const args = [pathTo(from, directory), ...(choices.generator ? [`--from=${choices.generator}`] : [])]
  if (!choices.install) {
    printSteps(directory, stepsByHand(manager, args))
    return
  }

  // Ctrl+C also ends the program that is running, and that failure then cleans up.
  process.on('SIGINT', () => {})
  const importer = new Importer(directory, args)
  let extensions = IN_EVERY_SITE
  let isSound: boolean
  try {
    project.install([...extensions, IMPORTER])
    const missing = importer.missingPackages()
    if (missing.length > 0) {
      print(`\nThe site also needs ${missing.join(', ')}.`)
      extensions = [...extensions, ...missing].sort()
      project.install([...extensions, IMPORTER])
    }
    print('')
    isSound = importer.run()
    if (!existsSync(join(directory, REPORT))) {
      throw new Refusal('The import failed.', 'Correct what the importer names above, and try again.')
    }
  } catch (error) {
    project.created.remove()
    if (!(error instanceof Refusal)) throw error
    throw new Refusal(`${error.message} The new project was removed.`, error.hint, error.exitCode)
  }

  print(`\nRemoving ${IMPORTER}, which the site no longer needs.`)
  project.install(extensions, `The site is imported. Run it again in ${directory}.`)
  const report = join(directory, REPORT)
  if (!isSound) throw new Refusal(`The site is in ${directory}, but it has errors.`, `${report} lists them.`)
  print(`\nImported ${from} into ${directory}. The report is in ${report}.`)
  printSteps(directory, [`${manager.name} run dev`])
}

/** The old site as seen from the project. Links are resolved, since `..` starts at the real folder. */
function pathTo(from: string, directory: string): string {
  const path = relative(realpathSync.native(resolve(directory)), realpathSync.native(from))
  return path.startsWith('-') ? `./${path}` : path
}

function stepsByHand({ name }: PackageManager, args: string[]): string[] {
  const command = `${name === 'npm' ? 'npx' : name} hyde import ${args.map(quoted).join(' ')}`
  return [
    `${name} install`,
    `${command} --dry-run`,
    '# Install the packages that it names, and add them to "types" in tsconfig.json.',
    command,
    `${name} remove ${IMPORTER}`,
    `${name} run dev`,
  ]
}
