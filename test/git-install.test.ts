import { readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { commitAll, copyCheckout, scratchFolder } from './support/checkout.ts'
import { PNPM } from './support/packages.ts'
import { mustRun, REPOSITORY, temporarySite } from './support/run.ts'

const repository = scratchFolder()

test('the core and an extension install from a git URL, and build a site', { timeout: 900_000 }, async () => {
  await copyCheckout(repository)
  await commitAll(repository)
  const commit = (await mustRun('git', ['rev-parse', 'HEAD'], { cwd: repository })).stdout.trim()
  const url = `git+${pathToFileURL(repository)}`
  // pnpm lets a package from git build only if the entry names its very commit.
  const allowed = ['core', 'redirects'].map((folder) => `@hyde/${folder}@${url}#${commit}&path:/packages/${folder}`)
  const site = temporarySite({
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': `onlyBuiltDependencies: ${JSON.stringify(allowed)}`,
    'hyde.config.yml': 'redirects:\n  /old.html: /about',
    '_pages/about.md': '# About',
  })
  // To build a package from git, pnpm runs the pnpm that is on the PATH.
  const env = { PATH: dirname(PNPM) + delimiter + process.env.PATH, npm_config_prefer_offline: 'true' }
  const pnpm = (...args) => mustRun(PNPM, args, { cwd: site.root, env })
  const fromGit = (folder) => `${url}#path:/packages/${folder}`

  await pnpm('add', fromGit('core'), fromGit('redirects'))
  await mustRun(join(site.root, 'node_modules/.bin/hyde'), ['build', '--strict'], { cwd: site.root })

  const read = (...path) => readFileSync(join(...path), 'utf8')
  expect(read(site.root, '_site/about.html')).toMatch(/<h1[^>]*>About/)
  expect(read(site.root, '_site/old.html')).toContain('url=about.html')
  // From git, an extension is compiled with no built core, so a type that it inferred from the core would be lost.
  expect(read(site.root, 'node_modules/@hyde/redirects/dist/index.d.ts')).toBe(
    read(REPOSITORY, 'packages/redirects/dist/index.d.ts'),
  )
})
