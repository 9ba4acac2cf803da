import { once } from 'node:events'
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { commitAll, copyCheckout, packagesOf, readJson, scratchFolder } from './support/checkout.ts'
import { PNPM } from './support/packages.ts'
import { mustRun, REPOSITORY, run } from './support/run.ts'

const EXTENSION = 'hyde-reading-list'
const home = scratchFolder()
const checkout = join(home, 'hyde')
const registry = {}

/** Verdaccio on loopback. Only other people's packages come through its uplink, and those cannot be published to. */
async function startRegistry() {
  const upstream = (await mustRun('npm', ['config', 'get', 'registry'], { cwd: home })).stdout.trim()
  const ours = { access: '$all', publish: '$authenticated' }
  registry.server = await runServer({
    self_path: home,
    configPath: join(home, 'verdaccio.yaml'),
    storage: join(home, 'storage'),
    auth: { htpasswd: { file: join(home, 'htpasswd') } },
    uplinks: { upstream: { url: upstream, timeout: '120s', max_fails: 100 } },
    packages: { '@hyde/*': ours, 'create-hyde': ours, [EXTENSION]: ours, '**': { access: '$all', proxy: 'upstream' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  })
  await once(registry.server.listen(0, '127.0.0.1'), 'listening')
  registry.url = `http://127.0.0.1:${registry.server.address().port}/`
}

/** Signs up, and gives an environment in which npm and pnpm know no other registry, account or cache. */
async function signUp() {
  const reply = await fetch(`${registry.url}-/user/org.couchdb.user:publisher`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'publisher', password: crypto.randomUUID() }),
  })
  const npmrc = [
    `registry=${registry.url}`,
    `@hyde:registry=${registry.url}`,
    `${registry.url.replace('http:', '')}:_authToken=${(await reply.json()).token}`,
    'audit=false',
    'update-notifier=false',
  ]
  writeFileSync(join(home, 'npmrc'), npmrc.join('\n'))
  const settings = Object.entries({
    registry: registry.url,
    userconfig: join(home, 'npmrc'),
    globalconfig: join(home, 'no-global-npmrc'),
    cache: join(home, 'npm-cache'),
  }).flatMap(([key, value]) => [`npm_config_${key}`, `NPM_CONFIG_${key.toUpperCase()}`].map((name) => [name, value]))
  const pnpmFolders = ['CACHE', 'CONFIG', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, join(home, kind)])
  return Object.fromEntries([...settings, ...pnpmFolders])
}

const npm = (cwd, ...args) => mustRun('npm', args, { cwd, env: registry.env })

/** Throws unless publishing from this package's folder would go to the test's registry. */
async function assertPublishesToLoopback(cwd, program) {
  expect(new URL(registry.url).hostname).toBe('127.0.0.1')
  expect(Object.keys(readJson(cwd, 'package.json').publishConfig ?? {}).join()).not.toContain('registry')
  for (const key of ['registry', '@hyde:registry']) {
    const { stdout } = await mustRun(program, ['config', 'get', key], { cwd, env: registry.env })
    expect(stdout.trim()).toBe(registry.url)
  }
}

beforeAll(async () => {
  await copyCheckout(checkout)
  // With none of them major and one minor, the next version is known whatever is pending.
  for (const name of readdirSync(join(checkout, '.changeset')).filter((name) => name.endsWith('.md'))) {
    const path = join(checkout, '.changeset', name)
    writeFileSync(path, readFileSync(path, 'utf8').replace(/: major$/gm, ': minor'))
  }
  writeFileSync(join(checkout, '.changeset/a-feature.md'), "---\n'@hyde/core': minor\n---\n\nA feature.\n")
  await commitAll(checkout)
  await mustRun(PNPM, ['install', '--frozen-lockfile', '--prefer-offline'], { cwd: checkout })
  await startRegistry()
  registry.env = await signUp()
})

afterAll(() => registry.server && new Promise((resolve) => registry.server.close(resolve).closeAllConnections()))

test('a release gives a user a site, and an author an extension that works in it', { timeout: 900_000 }, async () => {
  await assertPublishesToLoopback(checkout, 'npm')
  for (const { folder } of packagesOf(checkout))
    await assertPublishesToLoopback(join(checkout, 'packages', folder), PNPM)

  const tooEarly = await run(process.execPath, ['scripts/publish.mjs'], { cwd: checkout, env: registry.env })
  expect(tooEarly).toMatchObject({ code: 1, stderr: expect.stringContaining('a-feature.md') })

  // A minor change to the core, on which all depend as a peer, is a minor change to all.
  const [major, minor] = readJson(REPOSITORY, 'packages/core/package.json').version.split('.').map(Number)
  const version = `${major}.${minor + 1}.0`
  await npm(checkout, 'run', 'release:version')
  await commitAll(checkout)
  await mustRun(PNPM, ['install', '--frozen-lockfile', '--lockfile-only'], { cwd: checkout, env: registry.env })
  await npm(checkout, 'run', 'release')
  const tags = (await mustRun('git', ['tag'], { cwd: checkout })).stdout.split('\n')
  for (const { name } of packagesOf(checkout)) {
    const { versions } = await (await fetch(registry.url + name)).json()
    expect(Object.keys(versions), name).toEqual([version])
    expect(JSON.stringify(versions)).not.toContain('workspace:')
    expect(tags).toContain(`${name}@${version}`)
  }

  const site = join(home, 'my-blog')
  const output = (path) => readFileSync(join(site, '_site', path), 'utf8')
  await npm(home, 'create', '--yes', 'hyde', 'my-blog', '--', '--template', 'blog', '--install', '--yes')
  const optional = [
    '@hyde/assets',
    '@hyde/blocks',
    '@hyde/diagrams',
    '@hyde/i18n',
    '@hyde/images',
    '@hyde/import',
    '@hyde/llms',
    '@hyde/math',
    '@hyde/versions',
  ]
  const usual = packagesOf(checkout).filter(({ name }) => name.startsWith('@hyde/') && !optional.includes(name))
  expect(readJson(site, 'package.json').dependencies).toEqual(
    Object.fromEntries(usual.map(({ name }) => [name, `^${version}`])),
  )
  expect(readFileSync(join(site, '.gitignore'), 'utf8')).toContain('_site/')
  await npm(site, 'run', 'build', '--', '--strict')
  expect(output('posts/hello-world.html')).toContain('<title>Hello, world - My Blog</title>')

  await npm(site, 'install', ...optional)
  writeFileSync(join(site, '_pages/all.md'), '::: tab One\n$x^2$\n```mermaid\npie\n```\n:::\n')
  await npm(site, 'run', 'build', '--', '--strict')
  expect(output('all.html')).toMatch(/hyde-tab-label.*<msup>.*hyde-diagram/s)
  expect(output('all.html.md')).toContain('$x^2$')
  appendFileSync(join(site, 'hyde.config.ts'), optional.map((name) => `import type {} from '${name}'\n`).join(''))

  const extension = join(home, EXTENSION)
  await npm(site, 'exec', '--no', '--', 'hyde', 'make:extension', EXTENSION, '--root', home)
  expect(readJson(extension, 'package.json')).toMatchObject({
    peerDependencies: { '@hyde/core': `>=${version}` },
    devDependencies: { '@hyde/core': `^${version}` },
  })
  expect(readFileSync(join(extension, '.gitignore'), 'utf8')).toContain('dist/')
  await npm(extension, 'install')
  expect((await npm(extension, 'test')).stdout).toMatch(/ pass 3\b/)
  await assertPublishesToLoopback(extension, 'npm')
  await npm(extension, 'publish')

  await npm(site, 'install', EXTENSION)
  await npm(site, 'run', 'build')
  expect(output('reading-list.html')).toContain('<a href="posts/hello-world.html">Hello, world</a>')
  expect(output('index.html')).toContain('href="reading-list.html"')

  // With the libraries checked too, this covers the types of every published package.
  const setting = `import type {} from '${EXTENSION}'
    // @ts-expect-error The title is text.
    defineConfig({ readingList: { title: 1 } })
    defineConfig({ readingList: { title: 'All' } })`
  appendFileSync(join(site, 'hyde.config.ts'), setting)
  await npm(site, 'exec', '--no', '--', 'tsc', '--skipLibCheck', 'false')
})
