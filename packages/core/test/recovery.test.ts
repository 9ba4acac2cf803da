import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join, sep } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { HYDE, hyde, run, temporarySite } from '../../../test/support/run.ts'
import { interceptFileOperations, systemError, writeHalf } from './kernel-support/file-operations.js'
import { extension, link, messagesOf, onlyError, outputOf, sourcesOf, succeeded } from './kernel-support/sites.ts'

const MANY_BUILDS = { timeout: 300_000 }
const THEIRS = { '_site/CNAME': 'example.org', '_site/.git/HEAD': 'main', '_site/posts/mine.txt': 'mine' }
const COMMON = { 'resources/views/bare.edge': '{{{ content }}}', '_pages/same.html': 'Same' }
const post = (text) => `---\nlayout: bare\n---\n${text}`

// From one version to the next, files change, come and go, and a file and a folder trade places.
const FIRST = {
  '_posts/a.md': post('First'),
  '_pages/old/deep/er/page.html': 'Old',
  '_static/x': 'File',
  '_static/y/z': 'Nested',
}
const SECOND = {
  '_posts/a.md': post('Second'),
  '_pages/new/b.html': 'New',
  '_static/x/z': 'Nested',
  '_static/y': 'File',
}
const THIRD = { '_posts/a.md': post('Third'), '_static/x': 'File again' }

function change(site, version) {
  for (const folder of ['_posts', '_pages', '_static'])
    rmSync(join(site.root, folder), { recursive: true, force: true })
  site.write({ ...COMMON, ...version })
}

async function cleanOutput(version) {
  const site = temporarySite({ ...THEIRS, ...COMMON, ...version })
  await succeeded(site.build({ cache: false }))
  return outputOf(site)
}

/** A site that was built in its first version, and whose sources are now the second. */
async function editedSite() {
  const site = temporarySite({ ...THEIRS, ...COMMON, ...FIRST })
  await succeeded(site.build())
  change(site, SECOND)
  return site
}

function copyOf(original) {
  const site = temporarySite()
  cpSync(original.root, site.root, { recursive: true })
  return site
}

async function buildIntercepted(site, before) {
  const stop = interceptFileOperations(before)
  return site.build().finally(stop)
}

async function operationsOfBuilding(site, before = () => {}) {
  const operations = []
  await succeeded(
    buildIntercepted(copyOf(site), (operation) => {
      operations.push(operation)
      before(operation)
    }),
  )
  expect(operations.length).toBeGreaterThan(20)
  return operations
}

const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())

const momentOf = ({ number, name, args }) => `at operation ${number}, ${name} of ${args[0]}`

describe('a killed build', MANY_BUILDS, () => {
  test('is put right by the next, whichever file operation it got to and whatever was edited since', async () => {
    const [site, right] = [await editedSite(), await cleanOutput(THIRD)]
    const leftBehind = []
    await succeeded(buildIntercepted(site, (operation) => leftBehind.push([copyOf(site), momentOf(operation)])))
    expect(leftBehind.length).toBeGreaterThan(20)

    for (const [copy, moment] of leftBehind) {
      // The lock names this process, which lives on. The test below leaves real ones.
      rmSync(join(copy.root, '.hyde/build.lock'), { force: true })
      change(copy, THIRD)
      await succeeded(copy.build())
      expect.soft(outputOf(copy), moment).toEqual(right)
      expect(existsSync(join(copy.root, '.hyde/replaced')), moment).toBe(false)
    }
  })

  test("by SIGKILL at seeded moments touches none of the user's files, and leaves no lock that holds", async () => {
    const [edited, right] = [await editedSite(), await cleanOutput(SECOND)]
    const max = (await operationsOfBuilding(edited)).length
    const preload = new URL('./kernel-support/kill.js', import.meta.url).href

    for (const moment of fc.sample(fc.noBias(fc.integer({ min: 1, max })), { seed: 7, numRuns: 6 })) {
      const site = copyOf(edited)
      const env = { KILL_AT: String(moment) }
      const killed = await run(process.execPath, ['--import', preload, HYDE, 'build'], { cwd: site.root, env })
      expect(killed, `at operation ${moment}`).toMatchObject({ code: null, stdout: '' })
      expect(sourcesOf(site)).toEqual(sourcesOf(edited))
      expect(outputOf(site)).toMatchObject({ CNAME: 'example.org', '.git/HEAD': 'main', 'posts/mine.txt': 'mine' })

      await succeeded(site.build())
      expect(outputOf(site), `at operation ${moment}`).toEqual(right)
    }
  })

  test('in a container, where each run has the same process id, does not hold up the next', async () => {
    const site = temporarySite({ ...COMMON, '.hyde/build.lock': `${process.pid} ${hostname()} token` })
    const beforeThisProcess = new Date(performance.timeOrigin - 1000)
    utimesSync(join(site.root, '.hyde/build.lock'), beforeThisProcess, beforeThisProcess)

    await succeeded(site.build({ onWait: () => expect.unreachable('The build waited.') }))
  })

  test.each([
    ['is empty', ''],
    ['came from another machine', '1 elsewhere token'],
  ])('whose old lock %s does not hold up the next', async (_, text) => {
    const site = temporarySite({ ...COMMON, '.hyde/build.lock': text })
    utimesSync(join(site.root, '.hyde/build.lock'), 0, 0)

    await succeeded(site.build())

    expect(existsSync(join(site.root, '.hyde/build.lock'))).toBe(false)
  })
})

describe('a write that fails', MANY_BUILDS, () => {
  const isOnOutput = (path) => `${path}${sep}`.includes(`${sep}_site${sep}`)
  const onAnotherDisk = ({ name, args }) => {
    if (name === 'renameSync' && isOnOutput(args[0]) !== isOnOutput(args[1])) throw systemError('EXDEV')
  }
  const needsSpace = ({ name }) => /write|copy|cp/.test(name)

  test.each([
    ['once', (now, failing) => now.number === failing.number, () => {}],
    ['once, with the output on another disk', (now, failing) => now.number === failing.number, onAnotherDisk],
    ['and goes on failing', (now, failing) => now.number >= failing.number && needsSpace(now), () => {}],
  ])('%s, at any moment, is a clear error with the last good output, or does no harm', async (_, fails, disk) => {
    const [edited, right] = [await editedSite(), await cleanOutput(SECOND)]
    const operations = await operationsOfBuilding(edited, disk)
    let failures = 0

    for (const failing of operations.filter(({ name }) => !name.startsWith('rm')).reverse()) {
      const [site, moment] = [copyOf(edited), momentOf(failing)]
      const { errors } = await buildIntercepted(site, (operation) => {
        if (!fails(operation, failing)) return disk(operation)
        writeHalf(operation)
        throw systemError('ENOSPC')
      })
      failures += errors.length
      const clear = { message: expect.stringContaining('the disk is full'), file: expect.any(String) }
      if (errors.length > 0) expect.soft(errors, moment).toMatchObject([clear])
      expect.soft(outputOf(site), moment).toEqual(errors.length > 0 ? outputOf(edited) : right)
      expect(sourcesOf(site), moment).toEqual(sourcesOf(edited))
      expect(existsSync(join(site.root, '.hyde/build.lock')), moment).toBe(false)

      await succeeded(site.build())
      expect(outputOf(site), moment).toEqual(right)
    }
    expect(failures).toBeGreaterThan(5)
  })

  test('and cannot be taken back whole still names its cause, and restores all else', async () => {
    const site = temporarySite({ '_pages/a.html': 'A', '_pages/b.html': 'B', '_pages/c.html': 'C' })
    await site.build()
    site.write({ '_pages/a.html': 'A2', '_pages/b.html': 'B2', '_pages/c.html': 'C2' })

    const error = await onlyError(
      buildIntercepted(site, ({ name, args }) => {
        if (name === 'renameSync' && args[1] === join(site.root, '_site/c.html')) throw systemError('EPERM')
      }),
    )

    expect.soft(error).toMatchObject({ file: '_site/c.html', message: expect.stringContaining('permission is denied') })
    expect.soft(outputOf(site)).toMatchObject({ 'a.html': 'A', 'b.html': 'B' })
    expect((await succeeded(site.build())).outputs).toMatchObject({ 'a.html': 'A2', 'b.html': 'B2', 'c.html': 'C2' })
  })

  test('in the cache does not stop a site with a TypeScript config', async () => {
    const site = temporarySite({ ...COMMON, 'hyde.config.ts': "export default { name: 'Mine' as string }" })

    const { outputs } = await succeeded(
      buildIntercepted(site, ({ name, args }) => {
        if (name === 'writeFileSync' && String(args[0]).includes(join('.hyde', 'cache'))) throw systemError('ENOSPC')
      }),
    )

    expect(outputs['index.html']).toContain('Mine')
  })

  test.skipIf(process.platform === 'win32')('at a real limit on file size names the file and exits 1', async () => {
    const site = await editedSite()
    const before = outputOf(site)
    site.write({ '_media/film.bin': 'x'.repeat(400_000) })
    const limited = ['-c', 'ulimit -f 200 && exec "$0" "$1" build', process.execPath, HYDE]

    const { code, stderr } = await run('sh', limited, { cwd: site.root })

    expect(code).toBe(1)
    expect(stderr).toMatch(/_site\/media\/film\.bin: .*larger than the system allows/)
    expect(stderr).not.toMatch(/^\s+at /m)
    expect(outputOf(site)).toEqual(before)
    expect((await succeeded(site.build())).outputs['media/film.bin']).toHaveLength(400_000)
  })

  test('because .hyde is a file names it and leaves it', async () => {
    const site = temporarySite({ ...COMMON, '.hyde': 'mine' })

    expect(await onlyError(site.build())).toMatchObject({ file: '.hyde', hint: expect.any(String) })
    expect(readFileSync(join(site.root, '.hyde'), 'utf8')).toBe('mine')
  })
})

describe('damage in .hyde', () => {
  const DAMAGE = {
    emptied: () => Buffer.alloc(0),
    'cut in half': (bytes) => bytes.subarray(0, bytes.length >> 1),
    'one byte short': (bytes) => bytes.subarray(0, -1),
    'zeroed at the start': (bytes) => bytes.fill(0, 0, bytes.length >> 1),
    'changed in one word': (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('Right', 'Wrong'), 'latin1'),
  }

  test.each(Object.keys(DAMAGE))('a cache whose files are %s changes no output', async (kind) => {
    const site = temporarySite({ '_posts/a.md': '# Right', 'hyde.config.ts': "export default { name: 'Right' }" })
    const { outputs } = await succeeded(site.build())
    const files = filesBelow(join(site.root, '.hyde/cache'))
    expect(files).not.toEqual([])
    for (const file of files) writeFileSync(file, DAMAGE[kind](readFileSync(file)))

    const after = await succeeded(site.build())

    expect(after.outputs).toEqual(outputs)
    expect(after.written).toEqual([])
  })

  test.each(['', '{"version":1,"outputs":{"_site":[["same.ht', 'null', '[]', '{"version":1,"outputs":{"_site":5}}'])(
    'the record %j is made anew with a notice, and nothing is deleted on a guess',
    async (text) => {
      const site = temporarySite({ ...THEIRS, ...COMMON, ...THIRD, '_pages/old.html': 'Old' })
      await site.build()
      site.write({ '.hyde/record.json': text })

      const { notices, removed } = await succeeded(site.build())
      expect(notices).toContainEqual(expect.stringContaining('.hyde/record.json'))
      expect(removed).toEqual([])

      site.remove('_pages/old.html')
      await succeeded(site.build())
      expect(outputOf(site)).toEqual(await cleanOutput(THIRD))
    },
  )
})

describe('two builds of one project at once', () => {
  test('take turns, and the output is wholly that of the later one', async () => {
    const site = temporarySite({ '_pages/a.edge': '{{ config.name }}', '_pages/b.edge': '{{ config.name }}' })
    const events = []
    const later = []
    const build = (name, { onWait, whileBuilding }) => {
      const register = (kernel) => {
        kernel.beforeBuild(() => events.push(`${name} starts`) && whileBuilding?.())
        kernel.afterBuild(() => events.push(`${name} ends`))
      }
      return site.build({ config: { name }, extensions: [extension({ register })], onWait })
    }
    const startAnother = () => new Promise((resolve) => later.push(build('Two', { onWait: resolve }).finally(resolve)))

    await succeeded(build('One', { whileBuilding: startAnother }))
    await succeeded(later[0])

    expect(events).toEqual(['One starts', 'One ends', 'Two starts', 'Two ends'])
    expect(outputOf(site)).toMatchObject({ 'a.html': 'Two', 'b.html': 'Two' })
  })

  test('the one that waits publishes the sources as they are when its turn comes', async () => {
    const site = temporarySite({ '_pages/a.html': 'Before' })
    let second: Promise<unknown> | undefined
    const editWhileAnotherWaits = async () => {
      await new Promise((onWait) => {
        second = succeeded(site.build({ onWait }))
      })
      site.write({ '_pages/a.html': 'After', '_pages/new.html': 'New' })
    }
    const register = (kernel) => kernel.beforeBuild(editWhileAnotherWaits)

    await succeeded(site.build({ extensions: [extension({ register })] }))
    await second

    expect(outputOf(site)).toMatchObject({ 'a.html': 'After', 'new.html': 'New' })
  })

  test('as three commands all succeed, and leave the right output', async () => {
    const site = await editedSite()

    const results = await Promise.all([1, 2, 3].map(() => hyde(site.root, ['build'])))

    expect(results).toMatchObject([{ code: 0 }, { code: 0 }, { code: 0 }])
    expect(outputOf(site)).toEqual(await cleanOutput(SECOND))
    expect((await site.build()).written).toEqual([])
  })
})

describe('symbolic links among the sources', () => {
  test('are followed to files and folders', async () => {
    const site = temporarySite({ 'shared/a.html': 'A', 'shared/logo.svg': '<svg/>' })
    link(site, '_pages/folder', '../shared')
    link(site, '_media/logo.svg', '../shared/logo.svg')

    await succeeded(site.build())

    expect(outputOf(site)).toMatchObject({ 'folder/a.html': 'A', 'media/logo.svg': '<svg/>' })
  })

  test.each([
    ['to its own folder', { '_pages/loop': '.' }],
    ['to the project', { '_static/loop': '..' }],
    ['to itself', { '_pages/self.md': 'self.md' }],
    ['to each other', { '_media/a': 'b', '_media/b': 'a' }],
    ['to nothing', { '_posts/gone.md': 'nowhere.md', '_media/gone.png': 'nowhere.png' }],
  ])('that lead %s are named and skipped', async (_, links) => {
    const site = temporarySite(COMMON)
    const { outputs } = await site.build()
    for (const [path, target] of Object.entries(links)) link(site, path, target)

    const after = await succeeded(site.build())

    expect(after.warnings.map(({ file }) => file).sort()).toEqual(Object.keys(links).sort())
    expect(after.outputs).toEqual(outputs)
  })

  test('that form a loop between two folders end', async () => {
    const site = temporarySite({ '_pages/a/one.html': '1', '_pages/b/two.html': '2' })
    link(site, '_pages/a/b', '../b')
    link(site, '_pages/b/a', '../a')

    const { outputs, warnings } = await succeeded(site.build())

    expect(outputs).toMatchObject({ 'a/b/two.html': '2', 'b/a/one.html': '1' })
    expect(messagesOf(warnings)).toHaveLength(2)
  })

  test.each([
    ['_posts', 'nowhere'],
    ['_posts', '_posts'],
    ['_media', 'nowhere'],
    ['hyde.config.ts', 'nowhere'],
    ['.env', '.env'],
    ['package.json', 'nowhere'],
  ])('%s as a broken link to %s is an error, not a site that lost its part', async (path, target) => {
    const site = temporarySite(COMMON)
    link(site, path, target)

    expect(await onlyError(site.build())).toMatchObject({ file: path, hint: expect.any(String) })
  })
})

describe('a lock whose heartbeat has stopped', () => {
  const BUSY = `import { existsSync, writeFileSync } from 'node:fs'
    import { Hyde } from '@hyde/core'
    if (process.env.BUSY) Hyde.beforeBuild(() => { writeFileSync('busy', ''); while (!existsSync('go')); })
    export default {}`
  const makeOld = (site) => {
    const twoMinutesAgo = new Date(Date.now() - 120_000)
    utimesSync(join(site.root, '.hyde/build.lock'), twoMinutesAgo, twoMinutesAgo)
  }

  test('stays with a build that is running on this host, however busy it is', async () => {
    const site = temporarySite({ '_pages/a.md': 'A', 'hyde.config.ts': BUSY })
    const busy = hyde(site.root, ['build'], { BUSY: '1' })
    await expect.poll(() => existsSync(join(site.root, 'busy')), { timeout: 30_000 }).toBe(true)
    makeOld(site)

    const second = {}
    const first = await new Promise((resolve) => {
      second.build = site.build({ onWait: () => resolve('waited') }).finally(() => resolve('took the lock'))
    })
    site.write({ go: '' })

    expect([first, (await busy).code, (await second.build).errors]).toEqual(['waited', 0, []])
  })

  test.runIf(process.platform === 'linux')('is taken if another program now has the process id', async () => {
    const site = temporarySite({ '_pages/a.md': 'A', '.hyde/build.lock': `${process.ppid} ${hostname()} token 1` })
    await succeeded(site.build({ onWait: () => expect.unreachable('The build waited.') }))
  })
})

test('a source directory that cannot be reached is an error, and its pages stay in the output', async () => {
  const site = temporarySite({ '_pages/about.md': '', 'content/posts/a.md': 'Hello' })
  const options = { config: { sourceDirectories: { MarkdownPost: 'content/posts' } } }
  await succeeded(site.build(options))
  const before = outputOf(site)
  site.remove('content')
  link(site, 'content', 'content')
  expect(await onlyError(site.build(options))).toMatchObject({
    file: 'content/posts',
    message: 'Cannot read this file: its symbolic links form a loop.',
  })
  expect(outputOf(site)).toEqual(before)
})
