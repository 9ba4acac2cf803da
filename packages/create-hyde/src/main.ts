import { HELP, parseCall } from './arguments.ts'
import { type Choices, withDefaults } from './choices.ts'
import { VERSION } from './hyde-packages.ts'
import { assertOldSite, importSite } from './import-site.ts'
import { print, printKept, printSteps } from './output.ts'
import { currentPackageManager, runInstall } from './package-manager.ts'
import { Refusal } from './refusal.ts'
import { siteFiles } from './site-files.ts'
import { writeSite } from './write-site.ts'

/** Runs the command line, and returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    const { given, yes, help, version } = parseCall(argv)
    if (help || version) {
      print(help ? HELP : VERSION)
      return 0
    }
    if (given.from) assertOldSite(given.from)
    const mayAsk = !yes && process.stdin.isTTY && process.stdout.isTTY
    const answers = mayAsk ? await (await import('./questions.ts')).ask(given) : given
    if (!answers) return 130
    if (given.from) importSite(withDefaults(answers), given.from)
    else createSite(withDefaults(answers))
    return 0
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    process.stderr.write(`error: ${error.message}\n  hint: ${error.hint}\n`)
    return error.exitCode
  }
}

function createSite(choices: Choices): void {
  const { directory, template } = choices
  const manager = currentPackageManager()
  const kept = writeSite(directory, siteFiles(choices, manager))
  print(`Created a site in ${directory}, from the ${template} template.`)
  printKept(kept)

  const install = `${manager.name} install`
  if (choices.install && !runInstall(manager, directory)) {
    throw new Refusal(`The site is written, but "${install}" failed.`, `Run it again in ${directory}.`)
  }
  printSteps(directory, [...(choices.install ? [] : [install]), `${manager.name} run dev`])
}
