import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { commitAll, copyCheckout, packagesOf, scratchFolder } from './support/checkout.ts'
import { mustRun, REPOSITORY, run, temporarySite, USER_PATH } from './support/run.ts'

const repository = scratchFolder()
const bin = scratchFolder()

/** A PATH with Node, npm, pnpm, git and the shell tools that they use. It has nothing that can build a package. */
function cleanPath() {
  for (const name of ['node', 'npm', 'git', 'sh', 'bash', 'env', 'sed', 'dirname', 'uname', 'readlink']) {
    const paths = USER_PATH.split(delimiter).map((folder) => join(folder, name))
    symlinkSync(paths.find(existsSync), join(bin, name))
  }
  // To build a package from git, pnpm runs the pnpm that is on the PATH.
  symlinkSync(join(REPOSITORY, 'node_modules/pnpm/bin/pnpm.cjs'), join(bin, 'pnpm'))
  return bin
}

test('every package installs from a git URL, and they build a site', { timeout: 900_000 }, async () => {
  await copyCheckout(repository)
  await commitAll(repository)
  const commit = (await mustRun('git', ['rev-parse', 'HEAD'], { cwd: repository })).stdout.trim()
  const url = `git+${pathToFileURL(repository)}`
  const packages = packagesOf(repository)
  // pnpm lets a package from git build only if the entry names its very commit.
  const allowed = packages.map(({ name, folder }) => `${name}@${url}#${commit}&path:/packages/${folder}`)
  const site = temporarySite({
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': `onlyBuiltDependencies: ${JSON.stringify(allowed)}`,
    'hyde.config.yml': 'redirects:\n  /old.html: /about',
    '_pages/about.md': '# About',
  })
  const options = { cwd: site.root, env: { PATH: cleanPath(), npm_config_prefer_offline: 'true' } }
  await expect(run('tsdown', ['--version'], options)).rejects.toMatchObject({ code: 'ENOENT' })

  await mustRun('pnpm', ['add', ...packages.map(({ folder }) => `${url}#path:/packages/${folder}`)], options)
  await mustRun(join(site.root, 'node_modules/.bin/hyde'), ['build', '--strict'], options)
  await mustRun(join(site.root, 'node_modules/.bin/create-hyde'), ['--help'], options)

  const read = (...path) => readFileSync(join(...path), 'utf8')
  expect(read(site.root, '_site/about.html')).toMatch(/<h1[^>]*>About/)
  expect(read(site.root, '_site/old.html')).toContain('url=about.html')
  // From git, an extension is compiled with no built core, so a type that it inferred from the core would be lost.
  for (const { name, folder } of packages.filter(({ hyde }) => hyde)) {
    expect
      .soft(read(site.root, 'node_modules', name, 'dist/index.d.ts'), name)
      .toBe(read(REPOSITORY, 'packages', folder, 'dist/index.d.ts'))
  }
})
