import { spawnSync } from 'node:child_process'
import { relative } from 'node:path'
import { HELP, parseCall } from './arguments.ts'
import { type Choices, withDefaults } from './choices.ts'
import { VERSION } from './hyde-packages.ts'
import { currentPackageManager } from './package-manager.ts'
import { Refusal } from './refusal.ts'
import { siteFiles } from './site-files.ts'
import { writeSite } from './write-site.ts'

const print = (line: string): void => void process.stdout.write(`${line}\n`)

/** Runs the command line, and returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    const { given, yes, help, version } = parseCall(argv)
    if (help || version) {
      print(help ? HELP : VERSION)
      return 0
    }
    const mayAsk = !yes && process.stdin.isTTY && process.stdout.isTTY
    const answers = mayAsk ? await (await import('./questions.ts')).ask(given) : given
    if (!answers) return 130
    createSite(withDefaults(answers))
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
  for (const path of kept) print(`Your ${path} was left as it is.`)
  if (kept.includes('.gitignore')) print('See that it lists node_modules, _site, .hyde and .env.')

  const install = `${manager.name} install`
  // Through a shell, since on Windows a package manager is a script.
  if (choices.install && spawnSync(install, { cwd: directory, shell: true, stdio: 'inherit' }).status !== 0) {
    throw new Refusal(`The site is written, but "${install}" failed.`, `Run it again in ${directory}.`)
  }
  const steps = [
    relative('.', directory) !== '' && `cd ${/^[\w./\\:-]+$/.test(directory) ? directory : `"${directory}"`}`,
    !choices.install && install,
    `${manager.name} run dev`,
  ]
  print(`\nNext:\n  ${steps.filter(Boolean).join('\n  ')}`)
}
