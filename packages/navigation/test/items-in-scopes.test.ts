import { expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { temporarySite } from '../../../test/support/run.ts'
import { empty, links, nav } from './site.ts'

const SITE = {
  ...empty('_pages/index.md', '_pages/about.md', '_pages/team.md', '_pages/team.fr.md'),
  ...empty('_docs/index.md', '_docs/new.md', '_docs/01-guide/setup.md', '_docs/fr/01-guide/setup.md'),
  ...empty('_versions/1/guide/setup.md', '_versions/1/gone.md'),
  'hyde.config.yml': `url: https://example.org
versions: { current: "2" }
navigation: { items: [about, /team, docs/index, docs/1/gone] }
i18n:
  languages: [en, fr, de]
  overrides:
    de:
      sidebar:
        items: [{ label: Anleitung, items: [guide/*] }]`,
  'config/sidebar.ts': `import type { UserSidebarConfig } from '@hyde/navigation'
export default {
  items: [{ label: 'Latest', items: ['new', 'new#part'] }, 'gone', { label: 'Learn', items: ['guide/setup'] }],
} satisfies UserSidebarConfig`,
}

function siteOf(files) {
  const site = temporarySite(files)
  linkPackages(site, ['i18n', 'llms', 'navigation', 'versions'])
  return site
}

test('a key of items means that page in each language and version', async () => {
  const { outputs, errors, warnings } = await siteOf(SITE).build()
  expect([...errors, ...warnings]).toEqual([])
  const linksIn = (page, name) => links(nav(outputs[page], name))

  for (const page of ['docs/setup.html', 'fr/docs/setup.html'])
    expect(linksIn(page, 'sidebar')).toEqual(['index.html', 'new.html', 'new.html#part', 'setup.html'])
  for (const page of ['docs/1/setup.html', 'fr/docs/1/setup.html']) {
    expect(linksIn(page, 'sidebar')).toEqual(['gone.html', 'setup.html'])
    expect(nav(outputs[page], 'sidebar')).not.toContain('Latest')
  }
  expect(linksIn('de/docs/setup.html', 'sidebar')).toEqual(['index.html', 'setup.html'])
  expect(nav(outputs['de/docs/1/setup.html'], 'sidebar')).toContain('Anleitung')
  expect(linksIn('fr/team.html', 'main-menu')).toEqual([
    '../about.html',
    'team.html',
    'docs/index.html',
    'docs/1/gone.html',
  ])
  expect(linksIn('docs/1/setup.html', 'main-menu')).toEqual([
    '../../about.html',
    '../../team.html',
    'gone.html',
    'gone.html',
  ])
  expect(outputs['llms.txt']).toMatch(/## Latest\s+- \[New\].*## Learn\s+- \[Setup\]/s)
})

test('without a fallback, a docs page that is not translated links to its original', async () => {
  const config = SITE['hyde.config.yml'].replace('i18n:', 'i18n:\n  fallback: []')
  const { outputs } = await siteOf({ ...SITE, 'hyde.config.yml': config }).build()
  expect(links(nav(outputs['fr/docs/setup.html'], 'sidebar')).slice(-3)).toEqual([
    '../../docs/new.html',
    '../../docs/new.html#part',
    'setup.html',
  ])
})

test('a key that no scope knows gets one warning, at its place in the config', async () => {
  const { warnings } = await siteOf({
    ...SITE,
    'hyde.config.yml': SITE['hyde.config.yml'].replace('guide/*', 'nirgends'),
    'config/sidebar.ts': SITE['config/sidebar.ts'].replace("'gone'", "'nowhere'"),
  }).build()
  expect(warnings).toMatchObject([
    { message: expect.stringContaining('"nowhere"'), file: 'config/sidebar.ts', line: 3 },
    { message: expect.stringContaining('"nirgends"'), file: 'hyde.config.yml', line: 9 },
  ])
})

test('with items, a build that reuses pages equals a clean one', { timeout: 120_000 }, async () => {
  const files = { ...SITE, 'config/sidebar.ts': "export default { items: ['new#part', 'later', '/plan', 'guide/*'] }" }
  const site = siteOf(files)
  await site.build({ reusePages: true })
  for (const change of [
    { '_docs/new.md': '# Retitled' },
    { '_docs/later.md': '# Later' },
    { '_pages/plan.md': '# Plan' },
    { '_docs/01-guide/setup.md': '---\nnavigation: { hidden: true }\n---\n' },
  ]) {
    site.write(change)
    const clean = await siteOf(Object.assign(files, change)).build({ cache: false })
    expect((await site.build({ reusePages: true })).outputs).toEqual(clean.outputs)
  }
})
