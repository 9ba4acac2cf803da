import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { createSite } from '@hyde/core/testing'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { linkPackages } from '../../../../test/support/packages.ts'
import { hyde } from '../../../../test/support/run.ts'

const PACKAGES =
  'import navigation redirects highlight blocks math diagrams i18n versions data-collections assets search'

/** A picture of one pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
)

/** The text of each file below a folder, by its path. */
export function filesIn(folder, skipped = /^(node_modules|\.hyde|_site|package\.json)$/) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !skipped.test(name)) : []
  const below = (name) =>
    statSync(join(folder, name)).isDirectory()
      ? readdirSync(join(folder, name), { recursive: true }).map((path) => join(name, path))
      : [name]
  const paths = names.flatMap(below).filter((path) => statSync(join(folder, path)).isFile())
  return Object.fromEntries(paths.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]))
}

/** `prepare(old, project)` runs before the import. */
async function runImport(oldFiles, { args = [], env, packages = PACKAGES.split(' '), prepare } = {}, onEnd) {
  const [old, project] = [createSite(oldFiles), createSite()]
  onEnd(() => {
    old.dispose()
    project.dispose()
  })
  linkPackages(project, packages)
  await prepare?.(old, project)
  const result = await hyde(project.root, ['import', old.root, '--json', ...args], env)
  const report = result.stdout ? JSON.parse(result.stdout) : undefined
  return {
    ...result,
    old,
    project,
    report,
    /** The project's sources. */
    files: filesIn(project.root),
    /** The built site. */
    outputs: filesIn(join(project.root, '_site'), /^$/),
    /** Each finding as `topic file:line message [value]`. */
    findings: (report?.findings ?? []).flatMap(({ topic, message, places }) =>
      (places.length > 0 ? places : [{}]).map(({ file, line, value }) =>
        [topic, file && (line ? `${file}:${line}` : file), message, value && `[${value}]`].filter(Boolean).join(' '),
      ),
    ),
  }
}

/** Runs `hyde import --json` on a site of these files, within a test. */
export const importSite = (oldFiles, options) => runImport(oldFiles, options, onTestFinished)

/** The same, once for all tests of a file or a `describe`. The object is filled before they run. */
export function importedOnce(oldFiles, options) {
  const site = {}
  const tasks = []
  beforeAll(async () => {
    Object.assign(site, await runImport(oldFiles, options, (task) => tasks.push(task)))
    if (site.code !== 0) throw new Error(`The import failed:\n${site.stderr}\n${site.findings.join('\n')}`)
  })
  afterAll(() => tasks.pop()?.())
  return site
}
