import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { commitAll, copyCheckout, readJson, scratchFolder } from './support/checkout.ts'
import { mustRun, REPOSITORY, USER_PATH } from './support/run.ts'

const home = scratchFolder()

/** A PATH with Node, npm and the few shell tools that their scripts use: no pnpm, git or compiler. */
function barePath() {
  const bin = join(home, 'bin')
  mkdirSync(bin)
  for (const name of ['node', 'npm', 'npx', 'sh', 'bash', 'env', 'sed', 'dirname', 'uname', 'readlink']) {
    const paths = USER_PATH.split(delimiter).map((folder) => join(folder, name))
    symlinkSync(paths.find(existsSync), join(bin, name))
  }
  return bin
}

test('one command in a new clone makes a site that needs the clone no more', { timeout: 900_000 }, async () => {
  const env = {
    PATH: barePath(),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    // The release test builds from nothing, which once is enough.
    TURBO_CACHE_DIR: join(REPOSITORY, '.turbo/cache'),
  }
  const npm = (folder, ...args) => mustRun('npm', args, { cwd: join(home, folder), env })
  await copyCheckout(join(home, 'hyde'))

  const { stdout } = await npm('hyde', 'run', 'new', '--', '../my-site', '--template', 'docs')
  expect(stdout).toContain('Next:\n  cd ../my-site\n  npm run dev\n')
  rmSync(join(home, 'hyde'), { recursive: true })
  renameSync(join(home, 'my-site'), join(home, 'moved'))
  await npm('moved', 'run', 'check')
  const page = readFileSync(join(home, 'moved/_site/docs/writing.html'), 'utf8')
  expect(page).toContain('<title>Writing - My Site</title>')
  expect(page).toContain('hyde-tab-label')

  // What is committed is enough for another machine, whose cache has none of Hyde's packages.
  await commitAll(join(home, 'moved'))
  await mustRun('git', ['clone', '--quiet', 'moved', 'clone'], { cwd: home })
  const locked = Object.entries(readJson(home, 'clone/package-lock.json').packages)
  const ours = locked.filter(([path]) => path.includes('@hyde/')).map(([, { resolved }]) => resolved)
  expect(ours).toHaveLength(8)
  for (const resolved of ours) expect(resolved).toMatch(/^file:vendor\//)
  expect(existsSync(join(home, 'clone/_site'))).toBe(false)
  await npm('clone', 'ci')
  await npm('clone', 'run', 'build')
  expect(readFileSync(join(home, 'clone/_site/docs/writing.html'), 'utf8')).toBe(page)

  // The other packages come with the site.
  expect(readdirSync(join(home, 'clone/vendor/optional')).join()).toContain('hyde-import-')
  await mustRun('sh', ['-c', 'npm install ./vendor/optional/hyde-math-*.tgz'], { cwd: join(home, 'clone'), env })
  expect((await npm('clone', 'exec', '--no', '--', 'hyde', 'extension:list')).stdout).toContain('@hyde/math')

  // An extension that is started there needs no registry for Hyde either.
  await npm('clone', 'exec', '--no', '--', 'hyde', 'make:extension', 'hyde-archive')
  const { devDependencies, version } = readJson(home, 'clone/hyde-archive/package.json')
  expect(devDependencies['@hyde/core']).toMatch(/^file:\.\.\/vendor\/hyde-core-/)
  await npm('clone/hyde-archive', 'install')
  await npm('clone/hyde-archive', 'pack', '--pack-destination', '../vendor')
  await npm('clone', 'install', `./vendor/hyde-archive-${version}.tgz`)
  await npm('clone', 'run', 'build')
  expect(readFileSync(join(home, 'clone/_site/archive.html'), 'utf8')).toContain('<h1>Archive</h1>')
})
