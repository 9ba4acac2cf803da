import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { packagesOf, readJson } from '../../../test/support/checkout.ts'
import { pack } from '../../../test/support/packages.ts'
import { mustRun, REPOSITORY, run, temporarySite, USER_PATH } from '../../../test/support/run.ts'

const CREATE = join(REPOSITORY, 'packages/create-hyde/bin/create-hyde.js')
const create = (cwd, args, env = {}) => run(process.execPath, [CREATE, ...args], { cwd, env })
const read = (...path) => readFileSync(join(...path), 'utf8')
const listing = (root) => readdirSync(root, { recursive: true }).toSorted()
const dependenciesOf = (...path) => Object.keys(readJson(...path, 'package.json').dependencies)

const OLD = { 'old/notes.txt': 'mine' }

test('with --no-install, it writes a project without content or config, and prints the steps', async () => {
  const { root } = temporarySite({ "my $old's/notes.txt": '' })
  const { code, stdout } = await create(root, ['site', '--from', "my $old's", '--generator', 'hugo', '--no-install'])
  expect(code).toBe(0)
  expect(listing(join(root, 'site'))).toEqual(['.gitignore', 'README.md', 'package.json', 'tsconfig.json'])
  expect(stdout).toContain(`\n  npx hyde import '../my $old'\\''s' --from=hugo\n  npm remove @hyde/import\n`)
  expect(dependenciesOf(root, 'site')).toContain('@hyde/import')
  expect(read(root, 'site/tsconfig.json')).not.toContain('@hyde/import')
  expect(read(root, 'site/README.md')).toContain('IMPORT.md')
})

test.each([
  [['--from', 'old', '--template', 'docs'], 2, '--template does not go with --from.'],
  [['--from', 'old', '--name', 'Mine'], 2, '--name does not go with --from.'],
  [['--generator', 'hugo'], 2, '--generator needs --from.'],
  [['--from', ''], 2, '--from is empty.'],
  [['--from', 'nowhere'], 1, 'nowhere does not exist.'],
  [['--from', 'old/notes.txt'], 1, 'is not a folder.'],
  [['old/', '--from', './old'], 2, "the old site's own folder"],
  [['link', '--from', 'old'], 2, "the old site's own folder"],
  [['taken', '--from', 'old'], 1, 'IMPORT.md'],
])('the call %j is refused, and writes nothing', async (args, code, text) => {
  const { root } = temporarySite({ ...OLD, 'taken/IMPORT.md': 'mine' })
  symlinkSync(join(root, 'old'), join(root, 'link'), 'junction')
  const before = listing(root)
  expect(await create(root, args)).toMatchObject({ code, stderr: expect.stringContaining(text) })
  expect(listing(root)).toEqual(before)
})

describe.skipIf(process.platform === 'win32')('with a stand-in for npm and the importer', () => {
  const HYDE = `const { writeFileSync } = require('node:fs')
    const args = process.argv.slice(2)
    const { FAILS } = process.env
    if (FAILS === 'reading') console.error('error: No such generator.'), process.exit(2)
    if (args.includes('--dry-run')) console.log(JSON.stringify({ packages: { missing: ['@hyde/math'] } }))
    else if (FAILS === 'writing') process.exit(1)
    else writeFileSync('IMPORT.md', JSON.stringify(args)), process.exit(FAILS === 'building' ? 1 : 0)`
  const NPM = `#!/bin/sh
    mkdir -p node_modules/@hyde && cp -R "$(dirname "$0")/core" node_modules/@hyde && cp package.json package-lock.json
    [ "$FAILS" != installing ]`

  function environment(fails = '') {
    const { root } = temporarySite({ npm: NPM, 'core/package.json': '{}', 'core/bin/hyde.js': HYDE })
    chmodSync(join(root, 'npm'), 0o755)
    return { PATH: root + delimiter + USER_PATH, FAILS: fails }
  }

  test('the importer gets the path as it is, and the generator', async () => {
    const name = `-a "b" $c; 'd'`
    const { root } = temporarySite({ [`${name}/notes.txt`]: '' })
    const { code } = await create(root, ['.', `--from=${name}`, '--generator', 'hugo'], environment())
    expect([code, readJson(root, 'IMPORT.md')]).toEqual([0, ['import', `./${name}`, '--from=hugo']])
    expect(read(root, 'package-lock.json')).toBe(read(root, 'package.json'))
  })

  test.each([
    ['installing', 1, '"npm install" failed.'],
    ['reading', 2, 'No such generator.'],
    ['writing', 1, 'The import failed.'],
  ])('a failure in %s removes all that was made, and nothing else', async (step, code, text) => {
    const { root } = temporarySite({ ...OLD, 'README.md': 'mine', '.github/CODEOWNERS': 'mine' })
    const before = listing(root)
    for (const folder of ['.', 'new/site']) {
      const result = await create(root, [folder, '--from', 'old', '--github-pages'], environment(step))
      expect(result).toMatchObject({ code, stderr: expect.stringContaining(text) })
      expect(listing(root)).toEqual(before)
      expect(read(root, 'README.md')).toBe('mine')
    }
  })

  test('a site that is written but has errors stays, without the importer', async () => {
    const { root } = temporarySite(OLD)
    const { code, stderr } = await create(root, ['site', '--from', 'old'], environment('building'))
    expect([code, stderr]).toEqual([1, expect.stringContaining('site/IMPORT.md lists them.')])
    expect(dependenciesOf(root, 'site')).toContain('@hyde/math')
    expect(dependenciesOf(root, 'site')).not.toContain('@hyde/import')
  })
})

test('from tarballs, it gives a site with the packages that it needs, which passes its check', {
  timeout: 900_000,
}, async () => {
  const { root } = temporarySite({
    'old site/hugo.toml': 'title = "Garden"\nbaseURL = "https://example.org/garden/"\n',
    'old site/content/_index.md': '---\ntitle: Welcome\n---\n[A dead link](gone.md)\n',
    'old site/content/seeds.md': '---\ntitle: Seeds\n---\n```mermaid\npie\n```\n',
  })
  const tarballs = temporarySite().root
  const official = packagesOf(REPOSITORY).filter(({ name }) => name.startsWith('@hyde/'))
  for (const { folder, version } of official)
    renameSync(await pack(folder, tarballs), join(tarballs, `hyde-${folder}-${version}.tgz`))
  const env = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  const result = await create(root, ['sites/new', '--from', 'old site', '--tarballs', tarballs], env)
  expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('Next:\n  cd sites/new\n  npm run dev\n') })

  const site = join(root, 'sites/new')
  expect(read(site, 'hyde.config.ts')).toContain('Garden')
  expect(readJson(site, 'package.json').dependencies['@hyde/diagrams']).toMatch(/^file:vendor\/hyde-diagrams-/)
  expect(readJson(site, 'tsconfig.json').compilerOptions.types).toContain('@hyde/diagrams')
  expect(read(site, 'package.json') + read(site, 'package-lock.json')).not.toContain('@hyde/import')
  expect(existsSync(join(site, 'node_modules/@hyde/import'))).toBe(false)
  expect(listing(join(site, 'vendor')).filter((path) => /import|diagrams/.test(path))).toEqual([
    expect.stringMatching(/^hyde-diagrams-/),
    expect.stringMatching(/^optional.hyde-import-/),
  ])

  await mustRun('npm', ['run', 'check'], { cwd: site })
  expect(read(site, '_site/seeds/index.html')).toContain('hyde-diagram')
})
