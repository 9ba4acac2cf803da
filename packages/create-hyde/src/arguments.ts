import { parseArgs } from 'node:util'
import { type Choices, DEFAULT_DIRECTORY, TEMPLATES, type Template } from './choices.ts'
import { Refusal } from './refusal.ts'

export const HELP = `Usage: npm create hyde [FOLDER] -- [options]

Starts a Hyde site in FOLDER (default: ${DEFAULT_DIRECTORY}). On a terminal, it asks for what the options leave open.

Options:
  --template NAME   blog (default), docs or minimal
  --name TEXT       The site's name (default: from the folder's)
  --from OLD        Import the site in the folder OLD, in place of a template
  --generator NAME  With --from: the old site's generator, if Hyde does not recognise it
  --github-pages    Add a workflow that publishes to GitHub Pages
  --install         Install the dependencies (default with --from)
  --tarballs DIR    Take Hyde from the packed packages in DIR, not from the registry
  --yes, -y         Ask nothing, and take the defaults
  --help, -h        Show this help
  --version, -v     Show the version

--no-github-pages and --no-install answer those questions with no.`

const OPTIONS = {
  template: { type: 'string' },
  name: { type: 'string' },
  from: { type: 'string' },
  generator: { type: 'string' },
  'github-pages': { type: 'boolean' },
  install: { type: 'boolean' },
  tarballs: { type: 'string' },
  yes: { type: 'boolean', short: 'y' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export interface Call {
  given: Partial<Choices>
  yes?: boolean
  help?: boolean
  version?: boolean
}

export function parseCall(argv: string[]): Call {
  const { values, positionals } = parse(argv)
  const { template, name, from, generator, install, tarballs, yes, help, version } = values
  const [directory, extra] = positionals
  // Without the two dashes, npm takes `--template` for itself, and passes on its value as if that were the folder.
  const taken = ['template', 'name', 'from', 'generator', 'github-pages', 'tarballs'].find(
    (option) => `npm_config_${option.replace('-', '_')}` in process.env && !(option in values),
  )
  const hint = 'With npm, put -- before the options: npm create hyde my-site -- --template docs'
  if (taken) throw new Refusal(`npm kept --${taken} for itself.`, hint, 2)
  if (extra !== undefined) throw new Refusal(`Unexpected argument "${extra}".`, hint, 2)
  if (template !== undefined && !isTemplate(template)) {
    throw new Refusal(`There is no template "${template}".`, 'Use blog, docs or minimal.', 2)
  }
  const texts = { FOLDER: directory, '--name': name, '--from': from, '--generator': generator, '--tarballs': tarballs }
  for (const [label, value] of Object.entries(texts)) {
    if (value?.trim() === '') throw new Refusal(`${label} is empty.`, 'Give it a value, or leave it out.', 2)
  }
  const given = { directory, template, name: name?.trim(), githubPages: values['github-pages'], install, tarballs }
  assertOptionsAgree(values)
  return { given: { ...given, from, generator }, yes, help, version }
}

function assertOptionsAgree({
  from,
  generator,
  template,
  name,
}: Partial<Record<'from' | 'generator' | 'template' | 'name', string>>): void {
  if (generator && !from) throw new Refusal('--generator needs --from.', "Name the old site's folder with --from.", 2)
  if (from && template) {
    throw new Refusal('--template does not go with --from.', 'Leave it out: the content comes from the old site.', 2)
  }
  if (from && name) {
    const hint = 'Leave it out: the name comes from the old site, and you can then change it in hyde.config.ts.'
    throw new Refusal('--name does not go with --from.', hint, 2)
  }
}

const isTemplate = (name: string): name is Template => Object.hasOwn(TEMPLATES, name)

function parse(argv: string[]) {
  // npm removes the two dashes, but pnpm and Yarn pass them on.
  const args = argv.filter((argument) => argument !== '--')
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, allowNegative: true })
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s/)
    throw new Refusal(`${firstSentence}.`, 'Run it with --help for the options.', 2)
  }
}
