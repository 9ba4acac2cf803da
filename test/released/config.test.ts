import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, EXTENSION_PACKAGES } from './support.ts'
import { CONFIG_KEYS } from './surface/config.ts'

const KEYS = Object.entries(CONFIG_KEYS)
const valueAt = (config, key) => key.split('.').reduce((section, name) => section?.[name], config)

/** Builds a site whose config is the given code. `complaints` are the warnings about that file. */
async function build(config, files = {}) {
  const project = createProject({ 'hyde.config.js': `export default ${config}`, ...files }, EXTENSION_PACKAGES)
  onTestFinished(project.dispose)
  const { errors, warnings, kernel, outputs } = await project.build()
  expect(errors).toEqual([])
  const complaints = warnings.filter(({ file }) => file === 'hyde.config.js').map(({ message }) => message)
  return { config: kernel.config, complaints, outputs }
}

test('every released key has its released default', async () => {
  const { config } = await build('{}')
  for (const [key, [released]] of KEYS) expect.soft(valueAt(config, key), key).toEqual(released)
})

test('every released key takes a value with no warning', async () => {
  const written = {}
  for (const [key, [, value]] of KEYS) {
    const path = key.split('.')
    const last = path.pop()
    path.reduce((section, name) => (section[name] ??= {}), written)[last] = value
  }
  const { config, complaints, outputs } = await build(JSON.stringify(written), {
    'site/_pages/about.md': '# About',
    'site/_docs/setup.md': '# Setup',
    'site/_assets/ada.svg': '<svg/>',
    'data/team/ada.yml': 'name: Ada',
    'resources/views/member.edge': '{{ page.title }}',
  })
  expect(complaints).toEqual([])
  expect(config).toMatchObject(written)
  expect(outputs['people/ada.html']).toContain('Ada')
})

test('an unknown key gives a warning of the kind that these tests look for', async () => {
  const { complaints } = await build('{ noSuchSection: 1, blog: { noSuchKey: 1 }, search: { noSuchOption: 1 } }')
  for (const key of ['noSuchSection', 'noSuchKey', 'noSuchOption']) expect(complaints.join()).toContain(key)
})

test('the released short forms keep their meaning', async () => {
  const { config, complaints } = await build(`{
    blog: false, rss: false, sitemap: false, robots: false, docs: { tableOfContents: false },
    authors: { ada: 'Ada' }, meta: { 'theme-color': 'green' },
    navigation: { order: ['index'] }, redirectRules: { hosts: 'cloudflare' },
  }`)
  expect(complaints).toEqual([])
  const off = { enabled: false }
  expect(config).toMatchObject({
    blog: { index: false, categories: false, tags: false, authors: false },
    rss: off,
    sitemap: off,
    robots: off,
    docs: { tableOfContents: off },
    authors: { ada: { name: 'Ada' } },
    meta: [{ name: 'theme-color', content: 'green' }],
    navigation: { order: { index: expect.any(Number) } },
    redirectRules: { hosts: ['cloudflare'] },
  })
})

test('the released keys of menu entries, collections and API sources are accepted, with their defaults', async () => {
  const reply = JSON.stringify([{ slug: 'welcome' }])
  const api = createServer((_, response) => response.setHeader('content-type', 'application/json').end(reply))
  await once(api.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => api.close().closeAllConnections())
  const url = `http://127.0.0.1:${api.address().port}/`

  const { config, complaints, outputs } = await build(
    `{
      navigation: { custom: [
        'index',
        { label: 'More', priority: 1, items: [{ destination: '/app', label: 'App', priority: 2, attributes: { rel: 'me' } }] },
      ] },
      dataCollections: { collections: {
        team: { pages: 'member', schema: { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } } },
      } },
      jsonPages: { sources: [
        { url: '${url}' },
        { url: '${url}', headers: { Accept: 'application/json' }, outputDirectory: 'news', map: () => [{ slug: 'first' }],
          timeout: 30000, retries: 0, maxPages: 1 },
      ] },
    }`,
    { 'resources/collections/team/ada.yml': 'name: Ada', 'resources/views/member.edge': '{{ entry.name }}' },
  )
  expect(complaints).toEqual([])
  expect(config.jsonPages.sources).toMatchObject([
    { headers: {}, timeout: 10_000, retries: 3, maxPages: 100 },
    { headers: { Accept: 'application/json' }, timeout: 30_000, retries: 0, maxPages: 1 },
  ])
  expect(outputs['news/first.html']).toMatch(/<a [^>]*rel="me"[^>]*>App</)
  expect(outputs['team/ada.html']).toContain('Ada')
})
