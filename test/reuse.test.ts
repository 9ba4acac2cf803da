import { readdirSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs'
import { join, relative } from 'node:path'
import { HydeExtension } from '@hyde/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linkPackages } from './support/packages.ts'
import { PATIENCE, startServer } from './support/preview.ts'
import { mustRun, temporarySite } from './support/run.ts'

const PACKAGES =
  'assets navigation data-collections json-pages redirects highlight search blocks math diagrams images llms'.split(' ')
const PAGES = [
  '_pages/a.md',
  '_posts/2024-01-01-b.md',
  '_posts/2024-02-01-c/index.md',
  '_posts/2024-03-01-d.md',
  '_docs/01-e.md',
  '_docs/g/f.md',
  '_docs/g/h.md',
]
const PARTS = [
  '',
  'word '.repeat(400),
  '![](/_posts/2024-02-01-c/p.png)',
  '[gone](/_posts/2024-04-01-new.md) [file](/_docs/g/plan.pdf) [secret](/notes.txt)',
  '::: tip\nA hint.\n:::',
  '::: unknown\nA warning.\n:::',
  '$x^2$',
  '## Styled {.mt-7}',
  '```js\nlet a // [!code odd]\n```',
  '<!--@include: @/parts/outer.md-->',
  '<!--@include: @/_docs/g/h.md-->',
]
const OVERRIDE = 'resources/views/vendor/hyde/components/post-meta.edge'
/** A GIF of one pixel, with the word as its colour and as a private comment. */
const pixel = (word) =>
  Buffer.from(
    `GIF89a\x01\0\x01\0\x80\0\0${word}\0\0\0!\xfe\x03${word}\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;`,
    'latin1',
  )
const OTHER_FILES = {
  'parts/inner.md': (word) => `# ${word}\n\nIncluded ${word}.`,
  'resources/views/partials/inner.edge': (word) => `<p>${word}</p>`,
  'resources/collections/data/1.yml': (word) => `word: ${word}`,
  '_media/app.js': (word) => `/* ${word} */`,
  'resources/assets/part.css': (word) => `.${word} { top: 0 }`,
  '_posts/2024-02-01-c/p.png': pixel,
  'hyde.config.yml': (word) =>
    `name: ${word}\nurl: https://example.org\nblog: { postsPerPage: 2 }\nrss: { fullContent: 1 }\nredirects: { /old: /a }\nimages: { cards: true }`,
}
const OPTIONAL_FILES = {
  [OVERRIDE]: (word) => `<p>${word} {{ post.readingTime }}</p>`,
  '_posts/2024-04-01-new.md': (word) => `# ${word}`,
  '_docs/g/plan.pdf': (word) => word,
  'notes.txt': (word) => word,
  'resources/collections/data/0.yml': (word) => `word: ${word}`,
}

const word = fc.constantFrom('one', 'two', 'six', 'ten')
const page = fc.constantFrom(...PAGES)
const part = fc.constantFrom(...PARTS)
const withText = (path, title, text, matter = 'tags: a') =>
  // A page cannot include itself.
  `---\n${matter}\n---\n${title && `# ${title}\n\n`}${text.includes(`@include: @/${path}`) ? '' : text}\n`
const matterOf = (source) => source.split('\n')[1]
const write = (writers) =>
  fc.tuple(fc.constantFrom(...Object.keys(writers)), word).map(([path, text]) => (files) => {
    files[path] = writers[path](text)
  })

const editOfText = fc.tuple(page, fc.oneof(word, fc.constant('')), part).map(([path, title, text]) => (files) => {
  files[path] = withText(path, title, text, matterOf(files[path]))
})
const editOfMatter = fc
  .tuple(page, fc.constantFrom('tags: a', 'tags: b', 'title: Set', 'draft: true'))
  .map(([path, line]) => (files) => {
    files[path] = files[path].replace(matterOf(files[path]), line)
  })
const removal = fc.constantFrom(...Object.keys(OPTIONAL_FILES)).map((path) => (files) => delete files[path])
const editOfOutput = fc.tuple(fc.nat(), fc.boolean()).map(([at, isDeleted]) => (_, site) => {
  const paths = Object.keys(outputOf(site))
  const path = `_site/${paths[at % paths.length]}`
  if (isDeleted) rmSync(join(site.root, path))
  // An edited file that leaves the site is kept, so this edit stands alone.
  else site.write({ [path]: 'Edited' })
})
const buildWithDrafts = fc.constant((_, site, options) => site.build({ ...options, drafts: true }))

function startingFiles() {
  return {
    ...Object.fromEntries(PAGES.map((path, at) => [path, withText(path, 'one', PARTS[at + 2])])),
    ...Object.fromEntries(Object.entries(OTHER_FILES).map(([path, text]) => [path, text('one')])),
    'resources/assets/app.css': '@import "tailwindcss";\n@import "./part.css";',
    'parts/outer.md': '<!--@include: inner.md-->',
    'resources/views/partials/outer.edge': "@include('partials/inner')",
    '_pages/team.edge': "@include('partials/outer')\n{{ DataCollections.yaml('data').first().word }}",
    '_pages/staff.edge': "{{ DataCollections.yaml('data').first().word }} {{ Routes.find('a')?.page.description }}",
    '_pages/json.json': '{ "content": "From JSON" }',
  }
}

function outputOf({ root }) {
  const folder = join(root, '_site')
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort()
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]))
}

function siteOf(files) {
  const site = temporarySite(files)
  linkPackages(site, PACKAGES)
  return site
}

/** Writes what an edit changes, and puts the file's time back. The words are all as long, so most keep its size too. */
async function apply(edit, files, site, options) {
  const before = { ...files }
  await edit(files, site, options)
  site.remove(...Object.keys(before).filter((path) => !(path in files)))
  for (const path of Object.keys(files).filter((path) => files[path] !== before[path])) {
    site.write({ [path]: files[path] })
    utimesSync(join(site.root, path), 1e9, 1e9)
  }
}

test('with every official extension, a build that reuses pages equals a clean one', { timeout: 600_000 }, async () => {
  let renders = 0
  class Count extends HydeExtension {
    static pure = true
    register(kernel) {
      kernel.views.addToSlot('footer', () => void renders++)
    }
  }
  const options = { reusePages: true, extensions: [Count] }
  const counts = { reusing: 0, clean: 0 }
  const counted = async (name, building) => {
    renders = 0
    const result = await building()
    counts[name] += renders
    return result
  }
  const edit = fc.oneof(
    { arbitrary: editOfText, weight: 6 },
    { arbitrary: write(OTHER_FILES), weight: 4 },
    { arbitrary: write(OPTIONAL_FILES), weight: 2 },
    ...[editOfMatter, removal, editOfOutput, buildWithDrafts].map((arbitrary) => ({ arbitrary, weight: 1 })),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 25, maxLength: 25 }), async (edits) => {
      const files = startingFiles()
      const site = siteOf(files)
      for (const path of Object.keys(files)) utimesSync(join(site.root, path), 1e9, 1e9)
      expect((await site.build(options)).written.join()).toMatch(/media\/cards\/.*media\/resized\//)
      for (const change of edits) {
        await apply(change, files, site, options)
        const fresh = siteOf(files)
        const reusing = await counted('reusing', () => site.build(options))
        const clean = await counted('clean', () => fresh.build({ ...options, cache: false }))
        expect([reusing.errors, clean.errors, reusing.warnings]).toEqual([[], [], clean.warnings])
        expect(outputOf(site)).toEqual(outputOf(fresh))
      }
    }),
    { seed: Number(process.env.SEED ?? 14), numRuns: 2, endOnFailure: true },
  )
  expect(counts.reusing).toBeLessThan(counts.clean * 0.7)
})

test('after edits to text, the preview needs no new boot, and serves what a build writes', {
  timeout: 600_000,
}, async () => {
  const config = `import { HydeExtension } from '@hyde/core'
    class Boots extends HydeExtension {
      static pure = true
      booted({ isPreview }) { if (isPreview) console.log('Booted.') }
    }
    export default { url: 'https://example.org', extensions: [Boots] }`
  const { 'hyde.config.yml': _, ...files } = { ...startingFiles(), 'hyde.config.ts': config }
  const server = await startServer(files, { prepare: (site) => linkPackages(site, PACKAGES) })
  const boots = () => server.log().split('Booted.').length
  // The preview adds its script, and does not minify the style sheet.
  const comparable = (text) => text?.replace(/<script src="\/__hyde.*?<\/script>|(?<=app\.css)\?v=\w+/g, '')
  const served = async (paths) => {
    const answers = []
    for (const path of paths) answers.push(await server.get(`/${path}`))
    return answers.map(({ status, body }) => status === 200 && comparable(body))
  }

  const before = boots()
  const edits = fc.sample(editOfText, { seed: Number(process.env.SEED ?? 14), numRuns: 12 })
  for (const edit of edits) {
    const earlier = { ...files }
    edit(files)
    // By a rename, so that the server never sees a file half written.
    for (const path of PAGES.filter((path) => files[path] !== earlier[path])) {
      server.site.write({ [`${path}.tmp`]: files[path] })
      renameSync(join(server.site.root, `${path}.tmp`), join(server.site.root, path))
    }
    const { outputs, errors } = await siteOf(files).build({ cache: false })
    const isText = (path) => /\.(html|xml|txt|md)$|pagefind-entry/.test(path)
    // A file that no page links to any more is not served.
    const paths = [...Object.keys(outputs).filter(isText), 'posts/2024-02-01-c/p.png']
    expect(errors).toEqual([])
    await expect.poll(() => served(paths), PATIENCE).toEqual(paths.map((path) => comparable(outputs[path]) ?? false))
    expect((await server.get('/media/app.css')).body.includes('.mt-7')).toBe(outputs['media/app.css'].includes('.mt-7'))
  }
  // An edit that makes a page blank, or ends that, changes the routes.
  expect(boots() - before).toBeLessThan(edits.length / 2)
})

test('after an edit to text, the preview follows a config that reads that page, and git', async () => {
  const git = (site, ...args) =>
    mustRun('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], { cwd: site.root })
  const server = await startServer({
    'hyde.config.ts': `import { readFileSync } from 'node:fs'
      export default { lastUpdated: 'git', params: { version: readFileSync('_pages/version.md', 'utf8') } }`,
    '_pages/version.md': '1.0',
    '_pages/other.md': 'One',
    '_pages/a.edge': "{{ config.params.version }} {{ MarkdownPage.get('other').dateModified?.year }}",
  })
  server.site.write({ '_pages/version.md': '2.0' })
  await server.eventually('/a').toMatch(/^200 2\.0 </)
  for (const args of [['init'], ['add', '_pages'], ['commit', '-m', 'Start', '--date', '2020-01-01T00:00:00Z']])
    await git(server.site, ...args)
  server.site.write({ '_pages/other.md': 'Two' })
  await server.eventually('/a').toMatch(/^200 2\.0 2020</)
})
