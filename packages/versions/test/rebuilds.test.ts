import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { temporarySite } from '../../../test/support/run.ts'

const PAGES = [
  '_docs/a.md',
  '_docs/b.md',
  '_docs/fr/a.md',
  '_docs/b.fr.md',
  '_versions/1/a.md',
  '_versions/1/fr/b.md',
  '_posts/p.md',
  '_posts/fr/p.md',
]
const FILES = [
  '_docs/i.svg',
  '_docs/fr/i.svg',
  '_versions/1/_project/_media/m.svg',
  '_docs/_part.md',
  '_versions/1/_part.md',
  'resources/collections/x/a.fr.yml',
]
const TEXTS = [
  '# One\n\n[b](/docs/b) [p](/posts/p)',
  '# Two\n\n![](i.svg) ![](/media/m.svg)',
  '> [!NOTE]\n> x\n\n<!--@include: @/shared.md-->',
  '![](/_docs/i.svg)',
]
const START = {
  '_docs/a.md': TEXTS[1],
  '_docs/c.md': '<!--@include: _part.md-->',
  '_versions/1/c.md': `<!--@include: _part.md-->\n\n${TEXTS[1]}`,
  '_docs/_part.md': 'word: first',
  '_docs/i.svg': 'first',
  '_media/m.svg': 'first',
  'shared.md': 'Shared',
  'resources/collections/x/a.yml': 'word: first',
  'resources/views/slots/footer.edge': "{{ DataCollections.yaml('x').first().word }}",
  'hyde.config.yml': 'url: https://example.org\ni18n: { languages: [en, fr] }\nversions: { current: "2" }',
}

const edit = fc.oneof(
  fc.tuple(fc.constantFrom(...PAGES), fc.option(fc.constantFrom(...TEXTS))),
  fc.tuple(fc.constantFrom(...FILES), fc.constantFrom('word: one', 'word: two')),
)

test('with languages and versions, a build that reuses pages equals a clean one', { timeout: 300_000 }, async () => {
  const files = { ...START }
  const siteOf = () => {
    const site = temporarySite(files)
    linkPackages(site, ['blocks', 'data-collections', 'i18n', 'llms', 'navigation', 'versions'])
    return site
  }
  const site = siteOf()
  for (const [path, text] of fc.sample(edit, { seed: 16, numRuns: 25 })) {
    if (text !== null) site.write({ [path]: text })
    else if (path in files) site.remove(path)
    if (text === null) delete files[path]
    else files[path] = text
    const [reused, clean] = [await site.build({ reusePages: true }), await siteOf().build({ cache: false })]

    expect(clean.errors).toEqual([])
    expect([reused.outputs, reused.warnings], `after ${path}`).toEqual([clean.outputs, clean.warnings])
  }
})
