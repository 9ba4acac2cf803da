import { expect, it } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { temporarySite } from '../../../test/support/run.ts'
import { build, empty, labels, tryBuild } from './site.ts'

const pages = empty('_pages/about.md', '_pages/2024.md', '_docs/guide/setup.md')

it('takes items that the config file makes before there are routes', async () => {
  const site = temporarySite({
    ...pages,
    'config/navigation.ts': `import { NavigationGroup, NavigationItem } from '@hyde/navigation'
export default { custom: [new NavigationGroup('Learn', [NavigationItem.create('docs/setup')], 1)] }`,
  })
  linkPackages(site, ['navigation'])
  const { errors, warnings, kernel, outputs } = await site.build()
  expect([...errors, ...warnings]).toEqual([])
  expect(labels(kernel.get('navigation.main'))).toEqual(['Home', { Learn: ['Setup'] }, 'Docs', '2024', 'About'])
  expect(outputs['docs/setup.html']).toContain('<summary data-active>Learn</summary><ul><li><a href="setup.html" aria-')
})

it('reads YAML as people type it', async () => {
  const yaml = `navigation:
  order:
    /about: "5"
  labels:
    2024: 2025
  exclude: index
  custom:
    - destination: https://example.org
      label: Out
      priority:
sidebar:
  header:
  order:
  exclude:
`
  expect((await build({ ...pages, 'hyde.config.yml': yaml })).main).toEqual(['About', 'Docs', 'Out', '2025'])
})

it.each([
  ['navigation:\n  order:\n    about: first', 'navigation.order.about', 3, 'Expected a number'],
  ['navigation:\n  order: about', 'navigation.order', 2, 'Expected a list, or keys with numbers'],
  ['navigation:\n  labels: [a]', 'navigation.labels', 2, 'Expected keys with labels'],
  ['navigation:\n  labels:\n    about: ""', 'navigation.labels.about', 3, 'not empty'],
  ['navigation:\n  subdirectoryDisplay: menu', 'navigation.subdirectoryDisplay', 2, 'hidden, dropdown or flat'],
  ['navigation:\n  custom:\n    - label: X', 'navigation.custom.0.destination', 3, 'Expected an entry with'],
  ['navigation:\n  custom:\n    - destination: about\n      lable: X', 'navigation.custom.0.lable', 4, 'Expected only'],
  ['sidebar:\n  compact: always', 'sidebar.compact', 2, 'true, false or a number'],
])('names the line and the key of a wrong value in %j', async (yaml, key, line, cause) => {
  const { errors } = await tryBuild({ ...pages, 'hyde.config.yml': yaml })
  expect(errors).toMatchObject([{ file: 'hyde.config.yml', line, message: expect.stringContaining(`"${key}"`) }])
  expect(errors[0].message).toContain(cause)
})

it('warns of a key or a destination that names nothing, with the nearest', async () => {
  const yaml = `navigation:
  labels:
    abuot: Us
  custom: [about.html, /elsewhere, 'about#team', 'mailto:a@example.org']
sidebar:
  colapsible: false
  order:
    giude: 1
  exclude: [setpu]
`
  const { errors, warnings } = await tryBuild({ ...pages, 'hyde.config.yml': yaml })
  expect(errors).toEqual([])
  expect(warnings.map(({ line, hint }) => `${line} ${hint}`).sort()).toEqual([
    '3 Did you mean "about"?',
    '4 Did you mean "about"?',
    '6 Did you mean "collapsible"?',
    '8 Did you mean "guide"?',
    '9 Did you mean "setup"?',
  ])
})

it('does not warn of a key for a draft, its folder, or a default that the site has no page for yet', async () => {
  const files = { '_docs/01-next/02-soon.md': '---\ndraft: true\n---' }
  const config = { sidebar: { order: ['soon', 'next'] }, navigation: { order: ['posts', 'docs/index'] } }
  expect((await tryBuild(files, config)).warnings).toEqual([])
})
