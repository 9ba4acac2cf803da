import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { parseYaml } from '@hyde/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { findProgram } from '../../../test/support/browser.ts'
import { packagesOf, readJson } from '../../../test/support/checkout.ts'
import { hyde, REPOSITORY, run, temporarySite, userEnvironment } from '../../../test/support/run.ts'

const CREATE = join(REPOSITORY, 'packages/create-hyde/bin/create-hyde.js')
const OFFICIAL = packagesOf(REPOSITORY).filter(({ name }) => name.startsWith('@hyde/'))
const create = (cwd, args, env = {}) => run(process.execPath, [CREATE, ...args], { cwd, env })
const read = (...path) => readFileSync(join(...path), 'utf8')
const listing = (root) => readdirSync(root, { recursive: true }).toSorted()

/** What an install would give, at once. */
function link(root) {
  for (const scope of ['@hyde', '@types']) mkdirSync(join(root, 'node_modules', scope), { recursive: true })
  const links = OFFICIAL.map(({ name, folder }) => [name, `packages/${folder}`])
  for (const [name, target] of [...links, ['@types/node', 'node_modules/@types/node']])
    symlinkSync(join(REPOSITORY, target), join(root, 'node_modules', name), 'junction')
}

test('the package is a command, and exports no code', () => {
  expect(Object.keys(readJson(REPOSITORY, 'packages/create-hyde/package.json').exports)).toEqual(['./package.json'])
})

test.each([
  ['blog', 'posts/markdown-tour.html', 'href="hello-world.html#publish"'],
  ['docs', 'docs/writing.html', 'href="getting-started.html#add-a-page"'],
  ['minimal', 'index.html', '<title>Welcome - Garden Notes</title>'],
])('the %s template builds strictly, with or without an address', async (template, page, text) => {
  const { root } = temporarySite()
  expect(await create(root, ['garden-notes', '--template', template])).toMatchObject({ code: 0, stderr: '' })
  const site = join(root, 'garden-notes')
  link(site)
  for (const env of [{}, { SITE_URL: 'https://example.org/notes' }])
    expect(await hyde(site, ['build', '--strict'], env)).toMatchObject({ code: 0 })
  expect(read(site, '_site', page)).toContain(text)
  expect(read(site, '_site', page) + read(site, 'README.md')).not.toMatch(/%(manager|today)%/)
})

test("any name stays text in the config, whose types know the extensions' keys", async () => {
  const { root } = temporarySite()
  const name = `Zoë's "<b>" \`$\{1}\` \\ %today% 你好`
  await create(root, ['.', '--name', name])
  link(root)
  const site = temporarySite({ 'hyde.config.ts': read(root, 'hyde.config.ts') })
  link(site.root)
  expect((await site.build()).kernel.config.name).toBe(name)

  const keys = `defineConfig({ redirects: { '/a': '/b' }, sidebar: { header: 'Manual' } })
    // @ts-expect-error
    defineConfig({ sidebar: { header: [] } })`
  site.write({
    'hyde.config.ts': read(root, 'hyde.config.ts') + keys,
    'tsconfig.json': read(root, 'tsconfig.json'),
    'package.json': read(root, 'package.json'),
  })
  const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc], { cwd: site.root })).toMatchObject({ code: 0, stdout: '' })
}, 180_000)

test('with no terminal and no options, it writes a blog that depends on the usual packages', async () => {
  const { root } = temporarySite()
  expect((await create(root, [])).stdout).toContain('Next:\n  cd my-site\n  npm install\n  npm run dev\n')
  expect(readdirSync(join(root, 'my-site')).toSorted().join(' ')).toBe(
    '.gitignore README.md _media _pages _posts hyde.config.ts package.json tsconfig.json',
  )
  const usual = OFFICIAL.filter(
    ({ folder }) =>
      !['assets', 'blocks', 'diagrams', 'i18n', 'images', 'import', 'llms', 'math', 'versions'].includes(folder),
  )
  expect(readJson(root, 'my-site/package.json').dependencies).toEqual(
    Object.fromEntries(usual.map(({ name, version }) => [name, `^${version}`])),
  )
  await create(root, ['manual', '--template', 'docs'])
  expect(Object.keys(readJson(root, 'manual/package.json').dependencies)).toContain('@hyde/blocks')
})

test.each([
  ['a/b/Café Notes', 'cafe-notes', 'cd "a/b/Café Notes"'],
  ['你好', 'site', 'cd "你好"'],
  ['_my.site', 'my-site', 'cd _my.site'],
])('the folder %s gives the package name %s', async (folder, name, step) => {
  const { root } = temporarySite()
  expect((await create(root, [folder])).stdout).toContain(step)
  expect(readJson(root, folder, 'package.json').name).toBe(name)
})

test.each([
  ['npm/11.0.0 node/v22.0.0', 'npm', 'npm ci'],
  ['pnpm/10.1.0 npm/? node/v22.0.0', 'pnpm', 'pnpm install --frozen-lockfile'],
  ['yarn/1.22.22 npm/? node/v22.0.0', 'yarn', 'yarn install --frozen-lockfile'],
  ['yarn/4.9.0 npm/? node/v22.0.0', 'yarn', 'yarn install --immutable'],
])(
  'started by %s, the workflow installs with it and builds for the address of the pages',
  async (agent, name, install) => {
    const { root } = temporarySite()
    const { stdout } = await create(root, ['.', '--', '--github-pages'], { npm_config_user_agent: agent })
    expect(stdout).toContain(`Next:\n  ${name} install\n`)
    const { steps } = parseYaml(read(root, '.github/workflows/pages.yml')).jobs.build
    expect(steps).toContainEqual({ run: install })
    expect(steps).toContainEqual({ run: `${name} run check`, env: { SITE_URL: expect.stringContaining('base_url') } })
  },
)

test('the workflow publishes dotfiles such as .well-known too', async () => {
  const { root } = temporarySite()
  await create(root, ['.', '--github-pages'])
  const { build, deploy } = parseYaml(read(root, '.github/workflows/pages.yml')).jobs
  expect([...build.steps, ...deploy.steps].filter(({ uses }) => uses?.includes('pages'))).toMatchObject([
    { uses: 'actions/configure-pages@v6' },
    { uses: 'actions/upload-pages-artifact@v5', with: { path: '_site', 'include-hidden-files': true } },
    { uses: 'actions/deploy-pages@v5' },
  ])
})

describe('it overwrites nothing', () => {
  test.each([
    [{ 'package.json': 'mine', '_pages/about.md': 'mine' }, '.', '\n  _pages/about.md\n  package.json\n'],
    [{ _posts: 'mine' }, '.', '\n  _posts\n'],
    [{ notes: 'mine' }, 'notes/site', '\n  notes\n'],
  ])('with %j in the way, it names them and writes no file', async (files, folder, named) => {
    const { root } = temporarySite(files)
    const before = listing(root)
    expect(await create(root, [folder])).toMatchObject({ code: 1, stderr: expect.stringContaining(named) })
    expect(listing(root)).toEqual(before)
    for (const path of Object.keys(files)) expect(read(root, path)).toBe('mine')
  })

  test('a link that leads nowhere is in the way too', async () => {
    const { root } = temporarySite()
    symlinkSync('elsewhere.ts', join(root, 'hyde.config.ts'))
    expect((await create(root, ['.'])).code).toBe(1)
    expect(listing(root)).toEqual(['hyde.config.ts'])
  })

  test("a new repository's README and .gitignore stay, and the site is written around them", async () => {
    const { root } = temporarySite({ 'README.md': 'mine', '.gitignore': 'mine' })
    const { code, stdout } = await create(root, ['.'])
    expect([code, read(root, 'README.md'), read(root, '.gitignore')]).toEqual([0, 'mine', 'mine'])
    expect(stdout).toContain('Your .gitignore was left as it is.')
    expect(existsSync(join(root, 'hyde.config.ts'))).toBe(true)
  })
})

test.each([
  [['--template', 'shared'], 2, 'There is no template "shared".'],
  [['--template'], 2, '--template'],
  [['--colour'], 2, '--colour'],
  [['site', 'docs'], 2, 'put -- before the options'],
  [['--name', ' '], 2, '--name is empty.'],
  [['--tarballs', 'nowhere'], 1, 'does not exist.'],
])('the call %j is refused with a hint, and writes nothing', async (args, code, text) => {
  const { root } = temporarySite()
  const result = await create(root, args)
  expect(result).toMatchObject({ code, stderr: expect.stringMatching(/^error: .*\n {2}hint: .*\n$/) })
  expect(result.stderr).toContain(text)
  expect(listing(root)).toEqual([])
})

test('an option that npm keeps for want of the two dashes is not silently lost', async () => {
  const { root } = temporarySite({ 'package.json': JSON.stringify({ scripts: { new: `node "${CREATE}"` } }) })
  const { code, stderr } = await run('npm', ['run', 'new', '--template', 'docs'], { cwd: root })
  expect(code).not.toBe(0)
  expect(stderr).toContain('--template')
  expect(listing(root)).toEqual(['package.json'])
})

test('when the install fails, the site stays and the message says what is left to do', async () => {
  const { root } = temporarySite()
  const { code, stderr } = await create(root, ['site', '--install'], { PATH: root })
  expect([code, existsSync(join(root, 'site/package.json'))]).toEqual([1, true])
  expect(stderr).toContain('The site is written, but "npm install" failed.')
})

// The options of `script` differ on other systems.
describe.runIf(process.platform === 'linux' && findProgram(['script'], 'prompts'))('on a terminal', () => {
  async function converse(cwd, args, dialogue) {
    const command = `stty cols 100 rows 40; exec "${process.execPath}" "${CREATE}" ${args}`
    const child = spawn('script', ['-qec', command, '/dev/null'], { cwd, env: userEnvironment() })
    onTestFinished(() => child.kill())
    const closed = once(child, 'close')
    let screen = ''
    child.stdout.on('data', (text) => (screen += text))
    for (const [question, keys] of dialogue) {
      await expect.poll(() => screen, { timeout: 30_000 }).toContain(question)
      child.stdin.write(keys)
    }
    return (await closed)[0]
  }

  test('it asks for what the options leave open', async () => {
    const { root } = temporarySite()
    const dialogue = [
      ['Which folder', 'field-guide\r'],
      ['called?', '\r'],
      ['start with?', '\x1B[B\r'],
      ['GitHub Pages?', 'y'],
    ]
    expect(await converse(root, '--no-install', dialogue)).toBe(0)
    expect(read(root, 'field-guide/hyde.config.ts')).toContain("name: 'Field Guide',")
    expect(readdirSync(join(root, 'field-guide'))).toEqual(expect.arrayContaining(['_docs', '.github']))
  })

  test('Ctrl+C writes nothing', async () => {
    const { root } = temporarySite()
    expect(await converse(root, 'site', [['called?', '\x03']])).toBe(130)
    expect(listing(root)).toEqual([])
  })

  test('--yes asks nothing', async () => {
    const { root } = temporarySite()
    expect(await converse(root, '--yes', [])).toBe(0)
    expect(readdirSync(root)).toEqual(['my-site'])
  })
})
